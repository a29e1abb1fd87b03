import { eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding } from './finding';
import type { Wording } from './wording';

export function valueTaskFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  return eventsOf(trace, 'value-task-reused').map(({ firstAt, at, wasTaken, isRecycled }) => {
    const uses = wasTaken
      ? [
          { text: `Its result was first taken${words.on(firstAt) || ' by the caller'}.`, at: firstAt },
          { text: `The same ValueTask was used again${words.on(at)}.`, at },
        ]
      : [{ text: `It was used${words.on(at)}, while other code was already waiting for it.`, at }];
    const text = isRecycled
      ? 'Behind this one is an object that is reused for the next operation, so it has no result for a second use.'
      : "That works only by luck. The method is free to put a reusable object behind its ValueTask, and then a second use throws, or gets another operation's result.";
    return words.finding(
      'value-task-reused',
      'A ValueTask was used twice, and it may be used only once.',
      [...uses, { text }],
      {
        remedy:
          'Await it once and keep the result. To wait for it in several places, call AsTask() once and keep that task.',
        lesson: 'api-design/value-task',
      },
    );
  });
}
