/**
 * Detail that only a picture of a run needs. It goes to a watcher and not into the trace, so that exploration pays
 * nothing for it, and so that a watched run has the same trace, limits and schedule as any other.
 */
import type { SourceLine } from '../compiler/source';
import type { Routine } from '../vm/routine';
import type { Clock, Timer } from './clock';

export type Detail =
  /** An async method, or a task's delegate, comes onto the thread. `task` is 0 until the method first suspends. */
  | { readonly kind: 'entered'; readonly task: number; readonly method?: string; readonly at?: SourceLine }
  /** The latest to have entered leaves the thread. */
  | { readonly kind: 'left'; readonly by: 'await' | 'return' | 'throw'; readonly at?: SourceLine }
  /** A UI timer's tick joins the UI thread's queue, and is taken from it. */
  | { readonly kind: 'tick-posted' | 'tick-taken'; readonly tick: object }
  | { readonly kind: 'timer-set'; readonly timer: object; readonly label: string }
  /** A timer that is due still needs a pool thread in order to fire. */
  | { readonly kind: 'timer-due' | 'timer-fired' | 'timer-canceled'; readonly timer: object };

type Callback = () => Routine<unknown>;

/** Sets an alarm that queues the callback, and notes each stage. */
export function setNotedAlarm(
  note: (detail: Detail) => void,
  clock: Clock,
  timer: { readonly delayMs: number; readonly label: string; readonly callback: Callback },
  queue: (callback: Callback) => void,
): Timer {
  note({ kind: 'timer-set', timer, label: timer.label });
  const alarm = clock.setAlarm(timer.delayMs, () => {
    note({ kind: 'timer-due', timer });
    queue(() => {
      note({ kind: 'timer-fired', timer });
      return timer.callback();
    });
  });
  return {
    cancel(): void {
      note({ kind: 'timer-canceled', timer });
      alarm.cancel();
    },
  };
}
