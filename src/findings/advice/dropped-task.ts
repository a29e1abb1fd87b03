import { taskResult } from '../../compiler/binding/task-types';
import type { BoundNode } from '../../compiler/bound/children';
import type { Call } from '../../compiler/bound/expressions';
import { kindOf } from '../../compiler/symbols/type-facts';
import type { Code } from './code';
import { calleeName, headOf, isAsync, libraryMember, type Note, startsTask, textOf } from './shapes';

const printing = /^(Console\.Write(Line)?|String\.(Concat|Format)|Intrinsics\.(Text|Format)\w*)$/;

/** A task is started, and nothing can ever wait for it. `_ =` says that this is meant. */
export function droppedTasks(code: Code): Note[] {
  return code.all('call').flatMap((call) => {
    // A continuation is often itself the code that observes a task.
    if (!startsTask(call) || libraryMember(call) === 'Task.ContinueWith') return [];
    // A parent task waits for its attached children.
    if (call.args.some(({ span, type }) => kindOf(type) === 'enum' && textOf(span).includes('AttachedToParent')))
      return [];
    let consumer = code.consumerOf(call);
    if (consumer && libraryMember(consumer).endsWith('.ConfigureAwait')) consumer = code.consumerOf(consumer);
    const name = calleeName(call);
    if (consumer?.kind === 'expression') return [noteFor(code, call, `Nothing awaits the task from ${name}.`)];
    const variable = unreadVariable(code, consumer);
    if (variable) return [noteFor(code, call, `The task from ${name} is kept in ${variable}, which nothing uses.`)];
    if (!taskResult(call.type) || !printing.test(libraryMember(consumer))) return [];
    return [
      {
        ...noteFor(code, call, `This turns the task from ${name} into text, not its result.`),
        explanation: "A task stands for a result that may not be there yet. As text it is only its type's name.",
        remedy: 'Await the call to get its result.',
      },
    ];
  });
}

function unreadVariable(code: Code, consumer: BoundNode | undefined): string | undefined {
  if (consumer?.kind !== 'assign' || consumer.target.kind !== 'variable') return undefined;
  const { variable } = consumer.target;
  const isLocal = variable.origin === 'local' && variable.refKind === 'none' && !/^_+$/.test(variable.name);
  const isStatement = code.consumerOf(consumer)?.kind === 'expression';
  return isLocal && isStatement && code.readsOf(variable).length === 0 ? variable.name : undefined;
}

function noteFor(code: Code, call: Call, message: string): Note {
  const { function: caller, lambda } = code.bodyOf(call);
  const isDelay = libraryMember(call) === 'Task.Delay';
  const fix = isAsync(caller)
    ? 'Await it.'
    : lambda
      ? 'Keep the task, and await it later, for example with Task.WhenAll.'
      : caller.definition?.methodKind === 'constructor'
        ? 'A constructor cannot await, so keep the task in a field, or do this in a static async method that makes the object.'
        : `Make ${caller.name} async, and await it.`;
  return {
    kind: 'dropped-task',
    span: headOf(call),
    message,
    explanation: isDelay
      ? 'Task.Delay only makes a task that finishes later. Unless something awaits that task, there is no pause.'
      : 'The code goes on without waiting for the work. If the work fails, its exception is lost, and the program may end before it does.',
    remedy: isDelay
      ? fix
      : `${fix} If you do mean not to wait, write _ = before the call, and catch exceptions inside the work.`,
    lesson: isAsync(caller) || isDelay ? 'foundations/return-types' : 'failure/fire-and-forget',
  };
}
