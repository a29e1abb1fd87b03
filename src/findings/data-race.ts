import { type AccessRecord, type EventOf, eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep, RaceAccess } from './finding';
import { capitalized, type Wording, withArticle } from './wording';

const threadSafeTwins: Readonly<Record<string, string>> = {
  List: 'ConcurrentQueue',
  Queue: 'ConcurrentQueue',
  Stack: 'ConcurrentStack',
  Dictionary: 'ConcurrentDictionary',
  HashSet: 'ConcurrentDictionary',
};

/** An interlocked access has no name of its own. */
function nameOf({ first, second }: EventOf<'race'>): string {
  return second.name || first.name;
}

/** One finding for each variable. */
export function raceFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  const byName = new Map<string, EventOf<'race'>[]>();
  for (const race of eventsOf(trace, 'race')) {
    if (!race.isBenign) byName.set(nameOf(race), [...(byName.get(nameOf(race)) ?? []), race]);
  }
  return [...byName].map(([name, races]) => {
    // Two writers are the graver fault, and what a lock around the reader alone would not mend.
    const race = races.find(({ first, second }) => first.isWrite && second.isWrite) ?? races[0];
    const { first, second, isCollection } = race;
    const isUpdate =
      first.isWrite &&
      second.isWrite &&
      races.some((other) => other.first.isWrite !== other.second.isWrite && isOnWritingLine(other, race));
    const variable = name.endsWith('[]') ? `an element of ${name.slice(0, -2)}` : name;
    const step = (who: string, { isWrite, at }: AccessRecord, what: string): FindingStep => ({
      text: `${capitalized(who)} ${!isWrite ? 'reads' : isCollection || isUpdate ? 'changes' : 'writes'} ${what}${words.on(at)}.`,
      at,
    });
    const later =
      first.thread === second.thread
        ? step('another task', second, 'it')
        : step(words.thread(second.thread), second, 'it');
    const sameThread = first.thread === second.thread ? ' It got the same thread this time, but it need not.' : '';
    const subject = isCollection ? withArticle(name) : variable;
    const access = ({ thread, isWrite, at, ms, position }: AccessRecord): RaceAccess => ({
      thread,
      name,
      isWrite,
      at,
      ms,
      position,
    });
    const { consequence, remedy } = outlook(race, name, isUpdate);
    return words.finding(
      'data-race',
      `Data race: two threads can use ${subject} at the same time, and at least one changes it.`,
      [
        step(words.thread(first.thread), first, isCollection ? `the ${name}` : variable),
        { ...later, text: later.text + sameThread },
        { text: `No lock, await or other synchronization puts one before the other. ${consequence}` },
      ],
      { remedy, lesson: 'composing/shared-state', accesses: [access(first), access(second)] },
    );
  });
}

/** The race's read stands on a line on which `writes` has a write, as the read in `count++` does. */
function isOnWritingLine({ first, second }: EventOf<'race'>, writes: EventOf<'race'>): boolean {
  const { at } = first.isWrite ? second : first;
  return at !== undefined && [writes.first, writes.second].some((each) => each.isWrite && each.at?.line === at.line);
}

function outlook(race: EventOf<'race'>, name: string, isUpdate: boolean): { consequence: string; remedy: string } {
  if (race.isCollection) {
    const twin = threadSafeTwins[name.replace(/<.*/, '')];
    return {
      consequence: `${capitalized(withArticle(name))} is not safe for that: it can lose data or throw, even if this run looks right.`,
      remedy: `Put one lock around every use of it, reads too${twin ? `, or use a ${twin}` : ''}. Better still, have each task return its result, and collect the results after Task.WhenAll.`,
    };
  }
  if (isUpdate) {
    return {
      consequence:
        'An update is a read and then a write, so both threads can read the same old value, and one update is lost.',
      remedy: 'Put one lock around every use of it, or for a counter use Interlocked.Increment or Interlocked.Add.',
    };
  }
  return race.first.isWrite && race.second.isWrite
    ? {
        consequence: 'Either write can overwrite the other.',
        remedy: 'Put one lock around every use of it, or give each task a variable of its own.',
      }
    : {
        consequence: 'So the read can get the old value or the new one, however safe the timing looks in this run.',
        remedy:
          "Await the writer's task before reading, or put one lock around both. Copy a loop's variable before a lambda uses it; make a flag volatile.",
      };
}
