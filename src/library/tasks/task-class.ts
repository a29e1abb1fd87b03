/** Most tasks belong to an internal subclass, whose name shows in `ToString` and `GetType` (async/task-class-names). */

import { stateMachineName } from '../../compiler/emit/state-machine-name';
import type { Runtime } from '../../runtime/runtime';
import type { TaskObject } from '../../runtime/tasks/task';
import type { HiddenClass } from '../system/type';
import { typeText } from '../system/type-names';
import { awaitsCompletionSource } from './task-completion-source';

const tasks = 'System.Threading.Tasks';

function named(fullName: string, ...typeArguments: readonly (string | undefined)[]): HiddenClass {
  const name = fullName.replace(/^.*[.+]/, '');
  if (typeArguments.length === 0) return { name, text: fullName };
  const arity = `\`${typeArguments.length}`;
  const isKnown = typeArguments.every((argument) => argument !== undefined);
  return { name: name + arity, text: isKnown ? `${fullName}${arity}[${typeArguments.join(',')}]` : undefined };
}

/** Undefined if it is a plain `Task` or `Task<T>`. */
export function classOfTask(runtime: Runtime, task: TaskObject): HiddenClass | undefined {
  const { origin, work, serial, type, runs } = task;
  const result = type.typeArguments.map(typeText);
  const resultOrVoid = result[0] ?? `${tasks}.VoidTaskResult`;
  const unknown = { name: undefined, text: undefined };
  if (runs && serial > 0) {
    if (runs.family.method.owner.role === 'library') return unknown;
    const machine = stateMachineName(runs);
    const box = 'System.Runtime.CompilerServices.AsyncTaskMethodBuilder`1+AsyncStateMachineBox`1';
    return { name: 'AsyncStateMachineBox`1', text: machine && `${box}[${resultOrVoid},${machine}]` };
  }
  if (runs || task === runtime.tasks.completed)
    return result.length > 0 ? undefined : named(`${tasks}.Task`, resultOrVoid);
  if (work) return work.isContinuation ? unknown : undefined;
  if (serial === 0 || (origin.kind === 'promise' && origin.waitsFor === awaitsCompletionSource)) return undefined;
  if (task.delayToken) return named(`${tasks}.Task+DelayPromise${task.delayToken.source ? 'WithCancellation' : ''}`);
  if (origin.kind !== 'combinator') return unknown;
  if (origin.call === 'Task.WhenAll')
    return named(`${tasks}.Task+WhenAllPromise`, ...result.map((array) => array.slice(0, -2)));
  return ['Task.Run', 'Unwrap'].includes(origin.call) ? named(`${tasks}.UnwrapPromise`, resultOrVoid) : unknown;
}
