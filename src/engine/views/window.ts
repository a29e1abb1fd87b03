import type { SourceLine } from '../../compiler/source';
import type { Execution } from '../../runtime/execute';
import type { ClickResult } from '../../runtime/hosts/host-events';
import { uiFreezes } from '../../runtime/measure';
import type { Outcome } from '../../runtime/outcome';
import { eventsOf, type TraceEvent } from '../../runtime/trace';
import { type ControlHistory, type ScreenChange, screenOf } from './screen';

/** A time during which the UI thread could neither draw nor answer a click. */
export interface Hold {
  readonly fromMs: number;
  /** Infinite in a deadlock. */
  readonly toMs: number;
  /** The call in which it was blocked; absent if it was computing. */
  readonly call: string | undefined;
  readonly at: SourceLine | undefined;
}

export interface Click {
  readonly ms: number;
  /** The control's number, or else how the script named it. */
  readonly button: number | string;
  /** Absent if the UI thread never came to it. */
  readonly taken: { readonly ms: number; readonly result: ClickResult } | undefined;
}

export type Moment =
  | { readonly kind: 'hold'; readonly ms: number; readonly hold: Hold }
  | { readonly kind: 'click'; readonly ms: number; readonly click: Click }
  | { readonly kind: 'change'; readonly ms: number; readonly change: ScreenChange };

export interface WindowModel {
  readonly outcome: Outcome;
  readonly endMs: number;
  readonly controls: readonly ControlHistory[];
  readonly holds: readonly Hold[];
  readonly clicks: readonly Click[];
  /** The story of the window, in order of time. */
  readonly moments: readonly Moment[];
  readonly momentsLeftOut: number;
}

const mostMoments = 300;

/** A shorter hold is drawn, but nobody would notice it, so it is not told. */
const noticeableMs = 50;

export function windowOf({ trace, outcome, virtualMs: endMs }: Execution): WindowModel {
  const uiThread = eventsOf(trace, 'thread-started').find(({ role }) => role === 'ui')?.started;
  const { controls, changes, heldSinceMs } = screenOf(trace, uiThread);
  let holds = uiFreezes(trace, endMs).map(
    ({ fromMs, ms, cause }): Hold => ({ fromMs, toMs: fromMs + ms, call: cause?.call, at: cause?.at }),
  );
  if (outcome === 'deadlock' && heldSinceMs !== undefined) {
    const stuck = eventsOf(trace, 'ended')[0]?.blocked.find(({ thread }) => thread === uiThread);
    const forGood = { fromMs: heldSinceMs, toMs: Number.POSITIVE_INFINITY, call: stuck?.call, at: stuck?.at };
    holds = [...holds.filter(({ fromMs }) => fromMs < heldSinceMs), forGood];
  }
  const clicks = clicksOf(trace);
  const moments = [
    ...clicks.map((click): Moment => ({ kind: 'click', ms: click.ms, click })),
    ...changes.map((change): Moment => ({ kind: 'change', ms: change.drawnMs ?? change.setMs, change })),
    ...holds
      .filter(({ fromMs, toMs }) => toMs - fromMs >= noticeableMs)
      .map((hold): Moment => ({ kind: 'hold', ms: hold.fromMs, hold })),
  ].sort((a, b) => a.ms - b.ms);
  const momentsLeftOut = Math.max(0, moments.length - mostMoments);
  return { outcome, endMs, controls, holds, clicks, moments: moments.slice(0, mostMoments), momentsLeftOut };
}

function clicksOf(trace: readonly TraceEvent[]): Click[] {
  const takings = new Map(eventsOf(trace, 'click-taken').map((event) => [event.click, event]));
  return eventsOf(trace, 'click-made').map(({ ms, click, button }) => {
    const taken = takings.get(click);
    return { ms, button: taken?.control ?? button, taken: taken && { ms: taken.ms, result: taken.result } };
  });
}
