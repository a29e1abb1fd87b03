import { useRef, useState } from 'preact/hooks';
import type { Collection } from '../../course/gradebook/collect';
import type { Rubric } from '../../course/gradebook/rubric';
import type { Source } from '../../course/gradebook/source';
import { classStrings as words } from '../strings/class';
import type { Amended, Roster } from './reading';

export type Slot = 'handIns' | 'roster' | 'checks';

export interface Held {
  /** Fetched with the first file, as is the part of the page that shows the results. */
  readonly loaded?: { readonly rubric: Rubric; readonly Results: typeof import('./Results').Results };
  readonly collection?: Collection;
  readonly roster?: Roster;
  readonly amended: Amended;
  /** How many hand-ins have been found, while files are being read. */
  readonly found?: number;
  readonly refusals: Partial<Record<Slot, readonly string[]>>;
}

export interface Inputs extends Held {
  add(slot: Slot, sources: Promise<readonly Source[]> | readonly Source[]): void;
  /** Of hand-ins that are being read, it stops the reading and keeps those from before. */
  remove(slot: Slot): void;
}

async function fetchRubric(url: string): Promise<Rubric> {
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`The course’s exercises did not load (${response.status}).`);
  return response.json();
}

/** What the instructor has given the page. Additions take turns, so that each builds on the last. */
export function useInputs(rubricUrl: string): Inputs {
  const [shown, show] = useState<Held>({ amended: new Map(), refusals: {} });
  const held = useRef(shown);
  const queue = useRef(Promise.resolve());
  const reading = useRef(new AbortController());

  function change(part: Partial<Held>): void {
    held.current = { ...held.current, ...part };
    show(held.current);
  }
  const refuse = (slot: Slot, refusals: readonly string[]): void =>
    change({ refusals: { ...held.current.refusals, [slot]: refusals } });

  async function load(): Promise<NonNullable<Held['loaded']>> {
    const [rubric, { Results }] = await Promise.all([fetchRubric(rubricUrl), import('./Results')]);
    change({ loaded: { rubric, Results } });
    return { rubric, Results };
  }

  async function take(slot: Slot, sources: readonly Source[], signal: AbortSignal): Promise<void> {
    if (sources.length === 0) return;
    refuse(slot, []);
    if (slot === 'handIns') change({ found: 0 });
    const [readers, { rubric }] = await Promise.all([import('./reading'), held.current.loaded ?? load()]);
    if (slot === 'roster') {
      const { roster = held.current.roster, refusals } = await readers.openRoster(sources[0]);
      change({ roster });
      refuse(slot, refusals);
    } else if (slot === 'checks') {
      const { amended, refusals } = await readers.addChecks(held.current.amended, sources, rubric);
      change({ amended });
      refuse(slot, refusals);
    } else {
      // A CSV that is dropped with the hand-ins, and is in no learner's folder, can only be the roster.
      const roster = sources.find(({ path }) => /^[^/]*\.csv$/i.test(path) && !/_\d+_/.test(path));
      if (roster) await take('roster', [roster], signal);
      const files = sources.filter((source) => source !== roster);
      if (files.length === 0) return;
      const onFound = (found: number): void => change({ found });
      change({ collection: await readers.addHandIns(held.current.collection, files, rubric, signal, onFound) });
    }
  }

  return {
    ...shown,

    add(slot, sources): void {
      const { signal } = reading.current;
      queue.current = queue.current
        .then(async () => take(slot, await sources, signal))
        .catch((error) =>
          refuse(slot, signal.aborted ? [] : [words.notLoaded(String(error?.message).replace(/\.?$/, '.'))]),
        )
        .finally(() => change({ found: undefined }));
    },

    remove(slot): void {
      refuse(slot, []);
      if (slot === 'roster') change({ roster: undefined });
      else if (slot === 'checks') change({ amended: new Map() });
      else if (held.current.found === undefined) change({ collection: undefined });
      else {
        reading.current.abort();
        reading.current = new AbortController();
      }
    },
  };
}
