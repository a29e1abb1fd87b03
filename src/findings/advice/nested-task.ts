import { isTask, taskResult } from '../../compiler/binding/task-types';
import type { BoundNode } from '../../compiler/bound/children';
import { displayType } from '../../compiler/symbols/display';
import type { TypeSymbol } from '../../compiler/symbols/types';
import type { Code } from './code';
import { holdsTask, libraryMember, type Note, tailOf } from './shapes';

const unwrapping = /\.(Unwrap|Result|GetResult)$/;

/** `StartNew` or `ContinueWith` is given async work, and only the outer task of its `Task<Task>` is ever used. */
export function nestedTasks(code: Code): Note[] {
  return code.all('call').flatMap((call): Note[] => {
    const name = /^(?:TaskFactory|Task)\.(StartNew|ContinueWith)$/.exec(libraryMember(call))?.[1];
    if (!name || !isTask(taskResult(call.type)) || mayReachInner(code, call, new Set())) return [];
    const { start } = tailOf(call.span, name, call.receiver?.span.end);
    return [
      {
        kind: 'startnew-async',
        span: { ...call.span, start, end: start + name.length },
        message: `${name} does not wait for async work: it gives a ${displayType(call.type)}, and the inner task is never used.`,
        explanation:
          "The outer task finishes at the work's first await. Waiting for it does not wait for the rest, and an exception in the work is lost.",
        remedy:
          name === 'StartNew'
            ? 'Use Task.Run, which waits for the whole of the work, or add .Unwrap().'
            : 'Await the first task and write the rest after it, or add .Unwrap().',
        lesson: 'tasks/startnew-and-unwrap',
      },
    ];
  });
}

function holdsNestedTask(type: TypeSymbol): boolean {
  if (type.kind === 'array') return holdsNestedTask(type.element);
  if (type.kind !== 'named') return false;
  const isTaskLike = isTask(type) || /Await(er|able)$/.test(type.definition.name);
  return type.typeArguments.some(isTaskLike ? holdsTask : holdsNestedTask);
}

/** Follows a value that holds the outer task. Where it goes out of sight with its type intact, the answer is yes. */
function mayReachInner(code: Code, node: BoundNode, seen: Set<BoundNode>): boolean {
  const parent = code.parentOf(node);
  if (!parent || seen.has(node)) return false;
  seen.add(node);
  if (parent.kind === 'await' || unwrapping.test(libraryMember(parent))) {
    return libraryMember(parent).endsWith('.Unwrap') || code.consumerOf(parent)?.kind !== 'expression';
  }
  switch (parent.kind) {
    case 'expression':
      return false;
    case 'return': {
      const { lambda, function: bound } = code.bodyOf(parent);
      return holdsNestedTask(bound.returnType) && (!lambda || mayReachInner(code, lambda, seen));
    }
    case 'assign': {
      if (!holdsNestedTask(parent.target.type)) return false;
      if (parent.target.kind !== 'variable') return true;
      const { variable } = parent.target;
      const reads = code.readsOf(variable);
      const isDiscard = variable.origin === 'temporary' && reads.length === 0;
      return isDiscard || reads.some((read) => mayReachInner(code, read, seen));
    }
    case 'call':
    case 'new': {
      const member = libraryMember(parent);
      if (member.startsWith('Task.Wait') && !isTask(parent.type)) return false;
      if (member === 'Task.ContinueWith') {
        const [next] = parent.args;
        return next.kind !== 'lambda' || next.function.parameters.some((each) => code.readsOf(each).length > 0);
      }
      if (!member.startsWith('Task.') && !holdsNestedTask(parent.type)) return true;
      break;
    }
  }
  return 'type' in parent ? holdsNestedTask(parent.type) && mayReachInner(code, parent, seen) : true;
}
