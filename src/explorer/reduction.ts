/**
 * Depth-first search with dynamic partial-order reduction: source sets and sleep sets (Abdulla, Aronis, Jonsson and
 * Sagonas, 2014). Each run repeats the choices of the last up to one, and a choice gets another branch only where two
 * steps were seen to conflict.
 */
import type { Candidate, History, Use } from '../runtime/chooser';
import { Footprint, type Identity } from './footprint';
import type { Strategy } from './recorder';
import { StepOrder } from './step-order';

/** Beyond these a search could not finish, and tracking the order of steps gets costly. */
const maxStepsPerMs = 4096;
const maxDepth = 50_000;

interface Choice {
  /** Candidates' ids, or the numbers of cases. */
  readonly options: readonly number[];
  chosen: number;
  /** Of the step that `chosen` takes. A choice among cases is inside a step, and has none. */
  footprint: Footprint | undefined;
  readonly objectsBefore: number;
  /** The options that need trying, those already tried included. */
  readonly wanted: Set<number>;
  readonly tried: Set<number>;
  /** Candidates whose next step has been explored from an equivalent state, with what that step touches. */
  readonly asleep: Map<number, Footprint>;
}

export class Reduction {
  /** False once a run was too long to analyse. */
  isComplete = true;
  private readonly path: Choice[] = [];

  /** Makes one run with the strategy, and learns from it. */
  run<Result>(perform: (strategy: Strategy) => Result): Result {
    const descent = new Descent(this.path);
    const result = perform(descent);
    descent.endStep();
    this.isComplete &&= !descent.hasOverflowed;
    return result;
  }

  /** Moves to the next schedule. False when there is none. */
  advance(): boolean {
    for (let choice = this.path.at(-1); choice; choice = this.path.at(-1)) {
      const { wanted, tried, asleep, footprint } = choice;
      tried.add(choice.chosen);
      if (footprint) asleep.set(choice.chosen, footprint);
      const next = [...wanted].find((option) => !tried.has(option) && !(footprint && asleep.has(option)));
      if (next !== undefined) {
        choice.chosen = next;
        choice.footprint = footprint && new Footprint(choice.objectsBefore);
        return true;
      }
      this.path.pop();
    }
    return false;
  }
}

/** One run: down the path, and then on to the end by new choices. */
class Descent implements Strategy, History {
  readonly history = this;
  hasOverflowed = false;
  /** Every way on from here is equivalent to one that was explored, so the run only finishes. */
  private isRedundant = false;
  private readonly replayed: number;
  private depth = 0;
  private asleep = new Map<number, Footprint>();
  private readonly identities = new Map<object, Identity>();
  private order = new StepOrder();
  /** The number in the whole run of the first step in `order`. */
  private firstStep = 0;
  /** For each step in `order`, the choice that picked it. */
  private choiceOf: (Choice | undefined)[] = [];
  private justChosen: Choice | undefined;
  private races: number[] = [];

  constructor(private readonly path: Choice[]) {
    this.replayed = path.length;
  }

  private get isOff(): boolean {
    return this.isRedundant || this.hasOverflowed;
  }

  pickNext(candidates: readonly Candidate[], usual: number): number {
    this.endStep();
    if (this.isOff) return usual;
    const options = candidates.map(({ id }) => id);
    this.justChosen = this.replay(options);
    if (!this.justChosen) {
      const awake = this.asleep.has(options[usual]) ? options.find((id) => !this.asleep.has(id)) : options[usual];
      this.isRedundant = awake === undefined;
      if (awake === undefined) return usual;
      this.justChosen = this.extend(options, [awake], new Footprint(this.identities.size));
    }
    return options.indexOf(this.justChosen.chosen);
  }

  pickCase(count: number): number {
    if (this.isOff) return 0;
    const options = Array.from({ length: count }, (_, index) => index);
    return (this.replay(options) ?? this.extend(options, options, undefined)).chosen;
  }

  beginStep({ id }: Candidate): void {
    this.endStep();
    this.isRedundant ||= this.asleep.has(id);
    this.hasOverflowed ||= this.order.length >= maxStepsPerMs || this.depth >= maxDepth;
    if (this.isOff) return;
    this.order.begin(id);
    this.choiceOf.push(this.justChosen);
    this.justChosen = undefined;
  }

  touch(object: object, use: Use): void {
    if (this.isOff || this.order.length === 0) return;
    const identity = this.identities.get(object) ?? { number: this.identities.size, kind: object.constructor };
    this.identities.set(object, identity);
    this.choiceOf.at(-1)?.footprint?.add(identity, use);
    for (const [id, footprint] of this.asleep) if (footprint.conflictsWith(identity, use)) this.asleep.delete(id);
    this.order.touch(object, use, this.races);
  }

  follows(step: number): void {
    if (!this.isOff) this.order.follow(step - this.firstStep);
  }

  tick(): void {
    this.endStep();
    this.firstStep += this.order.length;
    this.order = new StepOrder();
    this.choiceOf = [];
  }

  cutOff(candidates: readonly Candidate[]): void {
    if (this.isOff) return;
    for (const { id } of candidates) this.choiceOf.at(-1)?.wanted.add(id);
  }

  /** Asks for a run that reverses each race of the step, now that all it depends on is known. */
  endStep(): void {
    if (this.races.length === 0) return;
    const { races } = this;
    this.races = [];
    // An earlier run has dealt with the races of the steps that this one only repeats.
    if (this.depth < this.replayed) return;
    for (const earlier of races) {
      const choice = this.choiceOf[earlier];
      if (!choice) continue;
      const { options, wanted, asleep } = choice;
      const openers = this.order.openersAgainst(earlier).filter((id) => options.includes(id));
      if (openers.some((id) => wanted.has(id) || asleep.has(id))) continue;
      for (const id of openers.length > 0 ? openers.slice(-1) : options) wanted.add(id);
    }
  }

  private replay(options: readonly number[]): Choice | undefined {
    if (this.depth >= this.replayed) return undefined;
    const choice = this.path[this.depth++];
    if (options.length !== choice.options.length || !options.includes(choice.chosen)) {
      throw new Error('The same choices led to a different run.');
    }
    if (this.depth === this.replayed) this.asleep = new Map(choice.asleep);
    return choice;
  }

  private extend(options: readonly number[], wanted: readonly number[], footprint: Footprint | undefined): Choice {
    const choice: Choice = {
      options,
      chosen: wanted[0],
      footprint,
      objectsBefore: this.identities.size,
      wanted: new Set(wanted),
      tried: new Set(),
      asleep: new Map(this.asleep),
    };
    this.depth = this.path.push(choice);
    return choice;
  }
}
