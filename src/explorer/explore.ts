import type { Subject } from '../runtime/execute';
import { Reduction } from './reduction';
import { costOf, isRunaway, maxRunaways, type Run, runSample, runSchedule, runStrategy } from './run';
import { splitsFor } from './splits';

export interface Budget {
  /** Without it, the default is stretched for a search that looks set to finish. */
  readonly maxSchedules?: number;
  /** Instructions over all runs, with the runtime's own work counted in. The run that passes it still finishes. */
  readonly maxSteps?: number;
}

export interface Exploration {
  readonly schedules: number;
  /** True only if every schedule was run, or one that differs from it just in the order of independent steps. */
  readonly exhaustive: boolean;
  /** `sampling` if the search could not finish, so that random and priority-based schedules followed it. */
  readonly strategy: 'search' | 'sampling';
}

export type Visitor = (run: Run) => 'stop' | 'continue';

const defaultSchedules = 10_000;
const defaultStepsPerSchedule = 6000;
const defaultStretch = 10;

/** The part of the budget that the search may use before sampling takes over, and the most that it can be granted. */
const searchShare = { usual: 0.6, most: 0.95 } as const;

/** `Reduction.progress` understates, because the first branches of a search are the largest. */
const optimism = 8;

/**
 * A depth-first search varies the end of a run long before it gets to the beginning. So once it has had this many runs,
 * as many samples are taken, which meet most bugs sooner.
 */
const scouts = 24;

/**
 * Runs the usual schedule, then searches all the others, and samples if the search does not finish. When a run shows
 * that more needs varying, such as the accesses of a data race, the search begins again.
 */
export function exploreSchedules(subject: Subject, visit: Visitor, budget: Budget = {}): Exploration {
  const explorer = new Explorer(subject, visit, budget);
  const isSearched = explorer.search();
  const isSampled = !isSearched && explorer.sample();
  const { schedules, isWhole } = explorer;
  return { schedules, exhaustive: isSearched && isWhole, strategy: isSampled ? 'sampling' : 'search' };
}

class Explorer {
  schedules = 0;
  /** False once a run was cut short. */
  isWhole = true;
  private steps = 0;
  private samples = 0;
  private runaways = 0;
  private isStopped = false;
  private splits: readonly number[] = [];
  private horizon = 0;
  private readonly maxSchedules: number;
  private readonly maxSteps: number;
  private readonly stretch: number;

  constructor(
    private readonly subject: Subject,
    private readonly visit: Visitor,
    { maxSchedules, maxSteps }: Budget,
  ) {
    this.maxSchedules = maxSchedules ?? defaultSchedules;
    this.maxSteps = maxSteps ?? Math.max(this.maxSchedules, defaultSchedules) * defaultStepsPerSchedule;
    this.stretch = maxSchedules === undefined && maxSteps === undefined ? defaultStretch : 1;
  }

  /** Returns whether it came to its end. */
  search(): boolean {
    this.take(runSchedule(this.subject));
    // An endless loop on this one schedule must not leave the others untried.
    if (!this.isWhole) this.steps = Math.min(this.steps, this.maxSteps / 10);
    if (this.horizon === 0 && this.splits.length === 0) return true;
    let reduction = new Reduction();
    let spentBefore = this.spent;
    while (reduction.isComplete && this.mayGoOn(reduction, spentBefore)) {
      const { splits } = this;
      this.take(reduction.run((strategy) => runStrategy(this.subject, strategy, splits)));
      if (this.splits === splits && !reduction.advance()) return reduction.isComplete;
      if (this.schedules === scouts)
        while (this.samples < scouts && this.isWithin(searchShare.usual)) this.takeSample();
      if (this.splits === splits) continue;
      reduction = new Reduction();
      spentBefore = this.spent;
    }
    return false;
  }

  /** Returns whether any budget was left for it. */
  sample(): boolean {
    const before = this.samples;
    const end = this.stretch > 1 ? Math.max(1, this.spent + 1 - searchShare.usual) : 1;
    while (this.isWithin(end)) this.takeSample();
    return this.samples > before;
  }

  /** As a share of the budget. */
  private get spent(): number {
    return Math.max(this.schedules / this.maxSchedules, this.steps / this.maxSteps);
  }

  private isWithin(share: number): boolean {
    return !this.isStopped && this.spent < share;
  }

  private mayGoOn(reduction: Reduction, spentBefore: number): boolean {
    if (this.isWithin(searchShare.usual)) return true;
    const most = searchShare.most * this.stretch;
    const needed = (this.spent - spentBefore) / (reduction.progress * optimism);
    return this.isWhole && this.isWithin(most) && spentBefore + needed < most;
  }

  private takeSample(): void {
    const { subject, splits, horizon } = this;
    const seed = this.samples++;
    this.take(
      runSample(
        subject,
        seed % 2 === 0 ? { kind: 'priorities', splits, seed, horizon } : { kind: 'random', splits, seed },
      ),
    );
  }

  private take(run: Run): void {
    this.schedules++;
    this.steps += costOf(run);
    this.horizon = Math.max(this.horizon, run.choices);
    if (run.trace.at(-2)?.kind === 'halted') this.isWhole = false;
    this.splits = splitsFor(run, this.splits);
    if (isRunaway(run)) this.runaways++;
    this.isStopped = this.visit(run) === 'stop' || this.runaways >= maxRunaways;
  }
}
