import { type AccessRecord, type EventOf, eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep } from './finding';
import { capitalized, type Wording } from './wording';

/** An interlocked access has no name of its own. */
function nameOf({ first, second }: EventOf<'race'>): string {
  return second.name || first.name;
}

/** One finding for each variable. */
export function raceFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  const races = new Map<string, EventOf<'race'>>();
  for (const race of eventsOf(trace, 'race'))
    if (!race.isBenign && !races.has(nameOf(race))) races.set(nameOf(race), race);
  return [...races].map(([name, race]) => {
    const { first, second, isCollection } = race;
    const moment = { ms: race.ms, position: trace.indexOf(race) };
    const [read, write] = isCollection ? ['reads', 'changes'] : ['reads', 'writes'];
    const step = (who: string, { isWrite, at }: AccessRecord, what: string): FindingStep => ({
      text: `${capitalized(who)} ${isWrite ? write : read} ${what}${words.on(at)}.`,
      at,
    });
    const other =
      first.thread === second.thread
        ? 'other work, which could as well be on another thread,'
        : words.thread(second.thread);
    const consequence = isCollection
      ? `A ${name} is not safe for that: it can lose items or throw.`
      : first.isWrite && second.isWrite
        ? 'Either write can overwrite the other.'
        : 'The read can miss the write, and an update that is based on it is then lost.';
    const subject = isCollection ? `a ${name}` : name;
    return words.finding(
      'data-race',
      `Data race: two threads can use ${subject} at the same time, and at least one changes it.`,
      [
        step(words.thread(first.thread), first, isCollection ? 'it' : name),
        step(other, second, 'it'),
        { text: `No lock, await or other synchronization puts one before the other. ${consequence}` },
      ],
      {
        lesson: 'composing/shared-state',
        accesses: [
          { ...moment, ...first, name },
          { ...moment, ...second, name },
        ],
      },
    );
  });
}
