/** Says what a blocked thread waits for. */
import { durationText } from '../findings/wording';
import type { Wait } from '../runtime/waits';
import { innermostFrame, libraryCallOf } from '../vm/inspect';
import type { Lookout } from './lookout';
import { callName } from './names';

/** "waits for the task of LoadAsync", "sleeps for 200 ms". */
export function waitText({ tasks, names }: Lookout, wait: Wait): string {
  const { timeoutMs = -1 } = wait;
  if (wait.waitsFor === 'ever') return timeoutMs < 0 ? 'waits for ever' : `waits for ${durationText(timeoutMs)}`;
  const isForMessage = wait.isHost && wait.waitsFor !== 'a task';
  const pending = isForMessage ? [] : (wait.tasks?.() ?? []).filter((task) => !task.isCompleted);
  if (pending.length === 1) return `waits for ${tasks.describe(pending[0])}`;
  const holder = wait.isHost ? undefined : wait.holder?.();
  const isHeld = holder && wait.heldSince?.() !== undefined;
  return `waits for ${wait.waitsFor}${isHeld ? `, which ${names.thread(holder)} holds` : ''}`;
}

/** The call that blocks, as the program wrote it. `inner` is the wait's own name, which may be of the library's inner workings. */
export function blockingCall({ runtime }: Lookout, inner: string): string {
  const frame = innermostFrame(runtime.thread.fiber);
  const call = frame && libraryCallOf(frame);
  if (!call || inner === 'lock') return inner;
  const { associated, name } = call.method.definition;
  return inner.includes(associated?.name ?? name) ? inner : callName(call.method);
}
