import { type Candidate, type CaseKind, type Chooser, type History, usualChooser } from '../runtime/chooser';
import type { Deviation } from './schedule-id';

/** Answers choices. It knows nothing else of the runtime. */
export type Strategy = Pick<Chooser, 'pickNext' | 'pickCase' | 'history'>;

/** How a choice was unusual: I/O was instant, what was due together ran in another order, or threads did otherwise. */
export type Chance = 'io' | 'timers' | 'threads';

const checkLength = 4;
const splitKeys = 16 ** 3;

/** Among a schedule's splits, these two stand for no variable but for `splitsAfterSteps` and `picksWorkers`. */
export const afterStepsKey = 0;
export const workersKey = 1;
const firstVariableKey = 2;

function mix(hash: number, number: number): number {
  return Math.imul(hash ^ number, 0x01000193);
}

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** Stands for a variable's name in a schedule id. Two names with one key only cost some needless choices. */
export function splitKeyOf(name: string): number {
  return firstVariableKey + ((hashOf(name) >>> 0) % (splitKeys - firstVariableKey));
}

/** The chooser of one run: asks a strategy, and keeps what a schedule id needs. */
export class Recorder implements Chooser {
  readonly slice: number;
  readonly splitsAfterSteps: boolean;
  readonly picksWorkers: boolean;
  readonly history: History | undefined;
  readonly deviations: Deviation[] = [];
  readonly chances: Chance[] = [];
  choices = 0;
  wasCrowded = false;
  private areSeveralDue = false;
  private hash: number;
  private readonly splitNames = new Map<string, boolean>();

  /** Without `splits`, threads are switched as in the usual schedule: after a slice of instructions. */
  constructor(
    private readonly strategy: Strategy,
    private readonly splits: readonly number[] | undefined,
    setting: string,
  ) {
    this.slice = splits ? Number.POSITIVE_INFINITY : usualChooser.slice;
    this.splitsAfterSteps = splits?.includes(afterStepsKey) ?? false;
    this.picksWorkers = splits?.includes(workersKey) ?? false;
    this.history = strategy.history;
    this.hash = hashOf(setting);
  }

  get check(): string {
    return ((this.hash >>> 0) % 36 ** checkLength).toString(36).padStart(checkLength, '0');
  }

  pickNext(candidates: readonly Candidate[], usual: number): number {
    const pick = this.strategy.pickNext(candidates, usual);
    this.hash = mix(this.hash, candidates[pick].id);
    return this.note(candidates.length, usual, pick, this.areSeveralDue ? 'timers' : 'threads');
  }

  pickCase(count: number, about: CaseKind): number {
    return this.note(count, 0, this.strategy.pickCase(count, about), about === 'io' ? 'io' : 'threads');
  }

  noteCrowding(): void {
    this.wasCrowded = true;
  }

  noteDue(count: number): void {
    this.areSeveralDue = count > 1;
  }

  splitsAt(name: string): boolean {
    if (!this.splits?.length) return false;
    let isSplit = this.splitNames.get(name);
    if (isSplit === undefined) {
      isSplit = this.splits.includes(splitKeyOf(name));
      this.splitNames.set(name, isSplit);
    }
    return isSplit;
  }

  private note(count: number, usual: number, pick: number, chance: Chance): number {
    this.hash = mix(mix(this.hash, count), pick);
    if (pick !== usual) {
      this.deviations.push({ choice: this.choices, pick });
      if (!this.chances.includes(chance)) this.chances.push(chance);
    }
    this.choices++;
    return pick;
  }
}
