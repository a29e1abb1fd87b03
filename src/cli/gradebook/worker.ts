/** A process that grades one answer for each message. */
import { markAnswer } from '../../course/gradebook/mark';
import type { Job, Mark } from '../../course/gradebook/marking';
import { causeOf } from '../../course/gradebook/notice';
import { engine } from '../../course/warm-engine';

export type Reply = { readonly mark: Mark } | { readonly fault: string };

function replyTo(job: Job): Reply {
  try {
    return { mark: markAnswer(engine, job) };
  } catch (error) {
    return { fault: `The simulator failed: ${causeOf(error)}` };
  }
}

// The callback keeps a parent that has gone from being an error.
process.on('message', (job: Job) => process.send?.(replyTo(job), () => {}));
