/** Switching threads only where they synchronize loses nothing, until a run shows that something else matters too. */
import { eventsOf } from '../runtime/trace';
import { afterStepsKey, splitKeyOf, workersKey } from './recorder';
import type { Run } from './run';

/** The splits that later runs need, given what this one showed. It is `known` itself if there are no new ones. */
export function splitsFor({ trace, hasSeenWorker, wasCrowded }: Run, known: readonly number[] = []): readonly number[] {
  let splits = known;
  const add = (key: number): void => {
    if (!splits.includes(key)) splits = [...splits, key];
  };
  if (hasSeenWorker) add(workersKey);
  if (wasCrowded) add(afterStepsKey);
  for (const { first, second, isCollection } of eventsOf(trace, 'race')) {
    if (isCollection) add(afterStepsKey);
    // The empty name stands for the library's reads of an array, and for interlocked accesses, which need no split.
    for (const { name } of [first, second]) add(splitKeyOf(name));
  }
  return splits;
}
