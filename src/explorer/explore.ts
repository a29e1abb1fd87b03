import type { Subject } from '../runtime/execute';
import { splitKeyOf } from './recorder';
import { Reduction } from './reduction';
import { type Run, runSample, runSchedule, runStrategy } from './run';

export interface Budget {
  readonly maxSchedules?: number;
  /** Instructions over all runs, with the runtime's own work counted in. The run that passes it still finishes. */
  readonly maxSteps?: number;
}

export interface Exploration {
  readonly schedules: number;
  /** True only if every schedule was run, or one that differs from it just in the order of independent steps. */
  readonly exhaustive: boolean;
}

export type Visitor = (run: Run) => 'stop' | 'continue';

const defaultSchedules = 10_000;
const defaultStepsPerSchedule = 6000;

/** What the runtime's work counts as, in instructions. */
const overhead = { run: 500, event: 40, choice: 40 } as const;

/** The part of the budget that the systematic search may use before sampling takes over. */
const searchShare = 0.6;

/**
 * Runs the usual schedule, then searches all the others, and samples if the search does not finish.
 *
 * Threads are switched only where they synchronize, which loses nothing unless there is a data race. When a run
 * shows one, its variables become scheduling points too and the search begins again.
 */
export function exploreSchedules(subject: Subject, visit: Visitor, budget: Budget = {}): Exploration {
  const explorer = new Explorer(subject, visit, budget);
  const isSearched = explorer.search();
  if (!isSearched) explorer.sample();
  return { schedules: explorer.schedules, exhaustive: isSearched && explorer.isWhole };
}

class Explorer {
  schedules = 0;
  /** False once a run was cut short, or depended on something that no chooser varies. */
  isWhole = true;
  private steps = 0;
  private isStopped = false;
  private splits: readonly number[] = [];
  private horizon = 0;
  private readonly maxSchedules: number;
  private readonly maxSteps: number;

  constructor(
    private readonly subject: Subject,
    private readonly visit: Visitor,
    { maxSchedules = defaultSchedules, maxSteps }: Budget,
  ) {
    this.maxSchedules = maxSchedules;
    this.maxSteps = maxSteps ?? Math.max(maxSchedules, defaultSchedules) * defaultStepsPerSchedule;
  }

  /** Returns whether it came to its end. */
  search(): boolean {
    const usual = runSchedule(this.subject);
    this.take(usual);
    if (usual.choices === 0) return true;
    let reduction = new Reduction();
    while (this.isWithin(searchShare) && reduction.isComplete) {
      const { splits } = this;
      this.take(reduction.run((strategy) => runStrategy(this.subject, strategy, splits)));
      if (this.splits !== splits) reduction = new Reduction();
      else if (!reduction.advance()) return reduction.isComplete;
    }
    return false;
  }

  sample(): void {
    for (let seed = 0; this.isWithin(1); seed++) {
      const { subject, splits, horizon } = this;
      this.take(
        runSample(
          subject,
          seed % 2 === 0 ? { kind: 'priorities', splits, seed, horizon } : { kind: 'random', splits, seed },
        ),
      );
    }
  }

  private isWithin(share: number): boolean {
    return !this.isStopped && this.schedules < this.maxSchedules * share && this.steps < this.maxSteps * share;
  }

  private take(run: Run): void {
    this.schedules++;
    this.steps += run.steps + overhead.run + run.trace.length * overhead.event + run.choices * overhead.choice;
    this.horizon = Math.max(this.horizon, run.choices);
    if (run.hasSeenWorker || run.outcome === 'limit' || run.outcome === 'unsupported') this.isWhole = false;
    for (const event of run.trace) {
      if (event.kind !== 'race') continue;
      for (const { name } of [event.first, event.second]) {
        if (name && !this.splits.includes(splitKeyOf(name))) this.splits = [...this.splits, splitKeyOf(name)];
      }
    }
    this.isStopped = this.visit(run) === 'stop';
  }
}
