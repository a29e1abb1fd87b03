/** Says what a blocked thread waits for. */
import { durationText } from '../findings/wording';
import type { Wait } from '../runtime/waits';
import type { Lookout } from './lookout';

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
