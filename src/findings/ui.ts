import { uiFreezes } from '../runtime/measure';
import { eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding } from './finding';
import { capitalized, durationText, type Wording } from './wording';

/** From about this long, a person notices that a window has stopped responding. */
const noticeableMs = 200;

export function freezeFindings(trace: readonly TraceEvent[], nowMs: number, words: Wording): Finding[] {
  const freezes = uiFreezes(trace, nowMs).filter(({ ms }) => ms >= noticeableMs);
  return freezes
    .sort((a, b) => b.ms - a.ms)
    .map(({ ms, cause }) => {
      const doing = cause?.call ? `blocked at ${cause.call}` : 'busy computing';
      return words.finding(
        'ui-freeze',
        `The window froze for ${durationText(ms)}.`,
        [
          {
            text: `The UI thread was ${doing}${words.on(cause?.at)}, so it could not draw or answer a click.`,
            at: cause?.at,
          },
        ],
        { lesson: 'foundations/why-async' },
      );
    });
}

export function crossThreadFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  return eventsOf(trace, 'cross-thread-access').map(({ member, at, thread }) =>
    words.finding(
      'cross-thread-access',
      'A control was used from a thread that does not own it.',
      [
        { text: `${capitalized(words.thread(thread))} used ${member}${words.on(at)}.`, at },
        {
          text: 'Only the UI thread may. Code leaves that thread inside Task.Run, and after an await with ConfigureAwait(false).',
        },
      ],
      { lesson: 'contexts/synchronization-context' },
    ),
  );
}
