import type { TraceEvent } from '../runtime/trace';

function scramble(number: number): number {
  const once = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  return Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
}

/**
 * Tells whether a run has the same events as an earlier one, at the same times and lines, only in another order. Most
 * runs of a search do, and working out their findings again would cost as much as a third of running them.
 */
export class Likeness {
  private readonly seen = new Set<number>();
  private readonly words = new Map<string, number>();

  isNew(trace: readonly TraceEvent[]): boolean {
    let sum = 0;
    for (const event of trace) {
      const what = scramble(this.numberOf(event.kind) + this.detailOf(event) * 128);
      sum = (sum + scramble(what + event.ms * 2 + (event.thread === trace[0].thread ? 1 : 0))) | 0;
    }
    return this.seen.size < this.seen.add(sum).size;
  }

  private detailOf(event: TraceEvent): number {
    switch (event.kind) {
      case 'race':
        return Number(event.isBenign) + 2 * this.numberOf(event.second.name);
      case 'task-completed':
        return this.numberOf(event.status);
      case 'unhandled':
        return this.numberOf(`${event.source} ${event.exception.type}`);
      case 'ended': {
        let detail = event.unobserved.length;
        for (const { createdAt, dependsOn, isStarted, isGivenUp, queuedOn, runningOn } of event.pending) {
          const state = [dependsOn.length > 0, isStarted, isGivenUp, queuedOn !== undefined, runningOn !== undefined];
          detail += scramble(state.reduce((bits, bit) => bits * 2 + Number(bit), createdAt?.line ?? 0)) >>> 12;
        }
        return detail;
      }
      default:
        return ('at' in event && event.at?.line) || 0;
    }
  }

  private numberOf(word: string): number {
    const known = this.words.get(word);
    if (known !== undefined) return known;
    this.words.set(word, this.words.size + 1);
    return this.words.size;
  }
}
