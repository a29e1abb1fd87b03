/** The rule that a `ValueTask` is used once, and what happens when it is broken (async/value-task-used-twice). */
import { AwaiterValue } from '../../runtime/tasks/awaiting';
import type { ValueTaskValue } from '../../runtime/tasks/value-task';
import type { Call } from '../declare';
import { invalidOperation, unsupported } from '../errors';

export class ValueTaskAwaiterValue extends AwaiterValue {
  constructor(
    readonly source: ValueTaskValue,
    options: number,
  ) {
    super(source.task, options, source.result);
  }
}

const recycledMessages = {
  channel: 'The result of the operation was already consumed and may not be used again.',
  timer: 'Operation is not valid due to the current state of the object.',
} as const;

function reportReuse({ runtime }: Call, value: ValueTaskValue, first: ValueTaskValue['firstUse']): void {
  if (value.isReuseReported) return;
  value.isReuseReported = true;
  const isRecycled = value.backing !== 'plain' || value.task?.isValueTaskSource === true;
  runtime.record({ kind: 'value-task-reused', firstAt: first?.at, at: runtime.here, wasTaken: !!first, isRecycled });
}

/** Its result is taken, or it is turned into a task. */
export function consume(call: Call, value: ValueTaskValue): void {
  const { backing, firstUse, task } = value;
  if (backing === 'shared') return;
  value.firstUse ??= { at: call.runtime.here };
  if (!firstUse) return;
  reportReuse(call, value, firstUse);
  if (backing !== 'plain') throw invalidOperation(call.vm, recycledMessages[backing]);
  if (task?.isValueTaskSource) throw unsupported('using the ValueTask of an async iterator twice');
}

/** A recycled object has room for one waiter, and .NET fails in several ways when there is a second. */
export function checkNotAwaited(call: Call, value: ValueTaskValue): void {
  const { backing, task } = value;
  if (!task || task.continuations.size === 0 || !(backing in recycledMessages || task.isValueTaskSource)) return;
  reportReuse(call, value, value.firstUse);
  throw unsupported('two waits at once for a ValueTask that has no Task behind it');
}

/** Only a task can be blocked on. */
export function checkFinished(call: Call, { backing, task }: ValueTaskValue): void {
  if (backing === 'channel' && !task?.isCompleted) {
    throw invalidOperation(call.vm, 'The asynchronous operation has not completed.');
  }
  if (backing === 'timer' && !task?.isCompleted) {
    throw unsupported('blocking on a ValueTask that has not finished and has no Task behind it');
  }
}
