import { type Execution, execute, type Subject, settingKey } from '../runtime/execute';
import { type Chance, Recorder, type Strategy } from './recorder';
import { formatSchedule, type Plan, parseSchedule, ScheduleError } from './schedule-id';
import { strategyFor } from './strategies';

/** A sampled run that deviates more often than this is named by its seed. */
const longestScript = 12;

export interface Run extends Execution {
  /** The id that repeats it. */
  readonly schedule: string;
  /** How many choices it made. */
  readonly choices: number;
  /** How many of those were not the usual ones. */
  readonly deviations: number;
  /** The ways in which they were not. */
  readonly chances: readonly Chance[];
  /** The order in which threads queued work decided what a full pool took next. */
  readonly wasCrowded: boolean;
}

/** What the runtime's work counts as, in instructions. */
const overhead = { run: 500, event: 40, choice: 40 } as const;

/** Memory counts only when there is much of it. */
const freeWords = 200_000;

const runawayCost = 2_000_000;

/** How many runaway runs an exploration, or a comparison of hosts, sits through. */
export const maxRunaways = 2;

/** What a run takes from a budget of steps. */
export function costOf({ steps, trace, choices, allocated }: Run): number {
  const work = steps + overhead.run + trace.length * overhead.event + choices * overhead.choice;
  return work + Math.max(0, allocated - freeWords);
}

/** Whether it ended in a limit after so much work that whoever repeats runs should soon stop. */
export function isRunaway(run: Run): boolean {
  return run.trace.at(-2)?.kind === 'halted' && costOf(run) > runawayCost;
}

/** For keeping many runs. It costs the same. */
export function withoutTrace(run: Run): Run {
  return { ...run, trace: [], steps: run.steps + run.trace.length * overhead.event };
}

function record(subject: Subject, strategy: Strategy, splits: readonly number[] | undefined): [Execution, Recorder] {
  const recorder = new Recorder(strategy, splits, settingKey(subject));
  return [execute(subject, recorder), recorder];
}

function named(execution: Execution, { check, choices, deviations, chances, wasCrowded }: Recorder, plan: Plan): Run {
  return Object.assign(execution, {
    schedule: formatSchedule({ plan, check }),
    choices,
    deviations: deviations.length,
    chances,
    wasCrowded,
  });
}

export function runStrategy(subject: Subject, strategy: Strategy, splits: readonly number[]): Run {
  const [execution, recorder] = record(subject, strategy, splits);
  return named(execution, recorder, { kind: 'script', splits, deviations: recorder.deviations });
}

export function runSample(subject: Subject, plan: Extract<Plan, { seed: number }>): Run {
  const [execution, recorder] = record(subject, strategyFor(plan), plan.splits);
  const { deviations } = recorder;
  const script: Plan = { kind: 'script', splits: plan.splits, deviations };
  return named(execution, recorder, deviations.length <= longestScript ? script : plan);
}

/** Runs the schedule with this id, or the usual one. Throws a `ScheduleError` if the id does not fit. */
export function runSchedule(subject: Subject, id?: string): Run {
  const schedule = id === undefined ? undefined : parseSchedule(id);
  const plan: Plan = schedule?.plan ?? { kind: 'usual' };
  const [execution, recorder] = record(subject, strategyFor(plan), plan.kind === 'usual' ? undefined : plan.splits);
  const wasFollowed = plan.kind !== 'script' || plan.deviations.length === recorder.deviations.length;
  if (schedule && !(wasFollowed && schedule.check === recorder.check)) {
    throw new ScheduleError(
      `The schedule ${id} does not fit this program. It was recorded with other code, another host, another number of cores, or other clicks or requests.`,
    );
  }
  return named(execution, recorder, plan);
}
