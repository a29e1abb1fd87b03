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
const maxStepsPerMs = 8192;
const maxDepth = 50_000;

/** Of a choice to which the search has yet to come back, and which may gain branches until then. */
const likelyBranches = 1.2;

interface Choice {
  /** Candidates' ids, or the numbers of cases. */
  readonly options: readonly number[];
  /** The options that need trying, in the order in which they are. */
  readonly wanted: number[];
  /** How many of those are done with. The next is the one that is chosen. */
  done: number;
  /** Of the step that the chosen option takes. A choice among cases is inside a step, and has none. */
  footprint: Footprint | undefined;
  /** The next steps of some candidates, which have been explored from an equivalent state. */
  asleep: readonly Footprint[];
}

/** Steps go by their number in the whole run. */
interface Shared extends Identity {
  lastWrite: number;
  usesSince: number[];
}

interface Trust {
  hasHoldUp: boolean;
  /** A glance has been taken for a peek. */
  hasGlanced: boolean;
}

function isAsleep(asleep: readonly Footprint[], id: number): boolean {
  for (const { actor } of asleep) if (actor === id) return true;
  return false;
}

export class Reduction {
  /** False once a run was too long to analyse. */
  isComplete = true;
  private readonly trust: Trust = { hasHoldUp: false, hasGlanced: false };
  private readonly path: Choice[] = [];
  private readonly order = new StepOrder();

  /** Makes one run with the strategy, and learns from it. */
  run<Result>(perform: (strategy: Strategy) => Result): Result {
    this.order.clear();
    const descent = new Descent(this.path, this.order, this.trust);
    const result = perform(descent);
    descent.endStep();
    this.isComplete &&= !descent.hasOverflowed;
    return result;
  }

  /** Moves to the next schedule. False when there is none. */
  advance(): boolean {
    const { path, trust } = this;
    if (trust.hasHoldUp && trust.hasGlanced) {
      // What was searched so far took for granted that nothing is held up.
      trust.hasGlanced = false;
      path.length = 0;
      return true;
    }
    for (; path.length > 0; path.pop()) {
      const choice = path[path.length - 1];
      const { wanted, footprint } = choice;
      if (++choice.done === wanted.length) continue;
      if (footprint) {
        choice.asleep = [...choice.asleep, footprint];
        choice.footprint = new Footprint(wanted[choice.done], footprint.objectsBefore);
      }
      return true;
    }
    return false;
  }

  /** A guess at the share of the search that is done, which takes the branches of a choice to be of one size. */
  get progress(): number {
    const reached = this.path.findIndex(({ done }) => done > 0);
    return this.path.reduceRight(
      (below, { done, wanted }, depth) =>
        (done + below) / Math.max(wanted.length, depth < reached ? likelyBranches : 1),
      0,
    );
  }
}

/** One run: down the path, and then on to the end by new choices. */
class Descent implements Strategy, History {
  readonly history = this;
  hasOverflowed = false;
  /** It has overflowed, or every way on is equivalent to one that was explored, so the run only finishes. */
  private isOff = false;
  private readonly replayed: number;
  private depth = 0;
  private asleep: readonly Footprint[] = [];
  private readonly objects = new Map<object, Shared>();
  /** By actor. */
  private readonly lastSteps: (number | undefined)[] = [];
  /** The number in the whole run of the first step in `order`. */
  private firstStep = 0;
  /** For each step in `order`, the choice that picked it. */
  private readonly choiceOf: (Choice | undefined)[] = [];
  /** For each step in `order`, the one that it continues, or else itself. */
  private readonly beginnings: number[] = [];
  private actor = -1;
  private justChosen: Choice | undefined;
  /** The current step's, unless an earlier run has filled it in. */
  private footprint: Footprint | undefined;
  private readonly races: number[] = [];

  constructor(
    private readonly path: Choice[],
    private readonly order: StepOrder,
    private readonly trust: Trust,
  ) {
    this.replayed = path.length;
  }

  pickNext(candidates: readonly Candidate[], usual: number): number {
    this.endStep();
    if (this.isOff) return usual;
    const choice = this.replay(candidates.length) ?? this.branch(candidates, usual);
    this.justChosen = choice;
    if (!choice) return usual;
    const chosen = choice.wanted[choice.done];
    const pick = choice.options.indexOf(chosen);
    if (candidates[pick].id !== chosen) throw new Error('The same choices led to a different run.');
    return pick;
  }

  pickCase(count: number): number {
    if (this.isOff) return 0;
    const known = this.replay(count);
    if (known) return known.done;
    const options = Array.from({ length: count }, (_, index) => index);
    this.depth = this.path.push({ options, wanted: options, done: 0, footprint: undefined, asleep: this.asleep });
    return 0;
  }

  beginStep({ id }: Candidate): void {
    this.endStep();
    const { order, justChosen } = this;
    this.hasOverflowed ||= !this.isOff && (order.length >= maxStepsPerMs || this.depth >= maxDepth);
    this.isOff ||= this.hasOverflowed || isAsleep(this.asleep, id);
    if (this.isOff) return;
    this.actor = id;
    this.choiceOf[order.length] = justChosen;
    this.beginnings[order.length] = order.length;
    this.footprint = this.depth < this.replayed ? undefined : justChosen?.footprint;
    this.justChosen = undefined;
    order.begin(id, (this.lastSteps[id] ?? -1) - this.firstStep);
    this.lastSteps[id] = this.firstStep + order.length - 1;
  }

  continueStep(): void {
    this.endStep();
    const { order } = this;
    this.hasOverflowed ||= !this.isOff && order.length >= maxStepsPerMs;
    this.isOff ||= this.hasOverflowed;
    if (this.isOff) return;
    const last = order.length - 1;
    this.choiceOf[last + 1] = this.choiceOf[last];
    this.beginnings[last + 1] = this.beginnings[last];
    order.begin(this.actor, last);
    this.lastSteps[this.actor] = this.firstStep + last + 1;
  }

  touch(object: object, use: Use): void {
    if (this.isOff || this.order.length === 0) return;
    const shared = this.objects.get(object) ?? this.meet(object);
    this.footprint?.add(shared, use);
    for (const sleeper of this.asleep) {
      if (sleeper.conflictsWith(shared, use)) this.asleep = this.asleep.filter((other) => other !== sleeper);
    }
    if (use === 'peek') return;
    if (use === 'glance' && !this.trust.hasHoldUp) {
      this.trust.hasGlanced = true;
      return;
    }
    const step = this.firstStep + this.order.length - 1;
    const { usesSince } = shared;
    if (use !== 'write') {
      if (usesSince.length === 0 || usesSince[usesSince.length - 1] !== step) usesSince.push(step);
    } else for (let other = usesSince.pop(); other !== undefined; other = usesSince.pop()) this.conflictWith(other);
    this.conflictWith(shared.lastWrite);
    if (use === 'write') shared.lastWrite = step;
  }

  follows(step: number): void {
    if (!this.isOff) this.order.follow(step - this.firstStep);
  }

  takesTurnOf(step: number): void {
    if (!this.isOff) this.order.takeTurnOf(step - this.firstStep);
  }

  holdUp(): void {
    this.trust.hasHoldUp = true;
  }

  tick(): void {
    this.endStep();
    this.firstStep += this.order.length;
    this.order.clear();
  }

  cutOff(candidates: readonly Candidate[]): void {
    const choice = this.isOff ? undefined : this.choiceOf[this.order.length - 1];
    if (choice) for (const { id } of candidates) want(choice, id);
  }

  /** Asks for a run that reverses each race of the step, now that all it depends on is known. */
  endStep(): void {
    for (let earlier = this.races.pop(); earlier !== undefined; earlier = this.races.pop()) {
      const choice = this.choiceOf[earlier];
      // An earlier run has dealt with the races of the steps that this one only repeats.
      if (!choice || this.depth < this.replayed) continue;
      const { options, wanted, asleep } = choice;
      const openers = this.order.openersAgainst(this.beginnings[earlier]).filter((id) => options.includes(id));
      if (openers.some((id) => wanted.includes(id) || isAsleep(asleep, id))) continue;
      for (const id of openers.length > 0 ? openers.slice(-1) : options) want(choice, id);
    }
  }

  /** It is a race if nothing else had put that step before this one. */
  private conflictWith(step: number): void {
    if (this.order.follow(step - this.firstStep)) this.races.push(step - this.firstStep);
  }

  private meet(object: object): Shared {
    const shared = { number: this.objects.size, kind: object.constructor, lastWrite: -1, usesSince: [] };
    this.objects.set(object, shared);
    return shared;
  }

  private replay(count: number): Choice | undefined {
    if (this.depth >= this.replayed) return undefined;
    const choice = this.path[this.depth++];
    if (count !== choice.options.length) throw new Error('The same choices led to a different run.');
    if (this.depth < this.replayed) return choice;
    this.asleep = choice.asleep;
    // After another case, the step that holds it goes on differently.
    if (!choice.footprint) this.footprint = this.choiceOf[this.order.length - 1]?.footprint;
    return choice;
  }

  private branch(candidates: readonly Candidate[], usual: number): Choice | undefined {
    const { asleep } = this;
    const options = candidates.map(({ id }) => id);
    const awake = isAsleep(asleep, options[usual]) ? options.find((id) => !isAsleep(asleep, id)) : options[usual];
    this.isOff = awake === undefined;
    if (awake === undefined) return undefined;
    const choice = { options, wanted: [awake], done: 0, footprint: new Footprint(awake, this.objects.size), asleep };
    this.depth = this.path.push(choice);
    return choice;
  }
}

function want({ options, wanted, asleep }: Choice, id: number): void {
  if (options.includes(id) && !wanted.includes(id) && !isAsleep(asleep, id)) wanted.push(id);
}
