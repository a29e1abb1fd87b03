/** What `run` and `explore` share: the flags that describe the simulated world. */
import { OptionError, ScheduleError } from '../engine';
import type { RunOptions } from '../engine/results';
import { lazyInput } from './input';
import { UsageError } from './usage-error';

export type Click = NonNullable<RunOptions['clicks']>[number];

export interface SimulationFlags extends Pick<RunOptions, 'host' | 'cores'> {
  readonly click?: readonly Click[];
  readonly requests?: number;
  readonly apart?: number;
  readonly json?: boolean;
}

/** Calls the engine with the options that the flags stand for. Options that it refuses are a wrong call. */
export function simulate<Result>(
  { host, cores, click, requests, apart }: SimulationFlags,
  call: (options: RunOptions) => Result,
): Result {
  if (apart !== undefined && requests === undefined) throw new UsageError('--apart needs --requests.');
  const load = requests === undefined ? undefined : { count: requests, apartMs: apart ?? 0 };
  try {
    return call({ host, cores, clicks: click, requests: load, stdin: lazyInput() });
  } catch (error) {
    if (error instanceof ScheduleError || error instanceof OptionError) throw new UsageError(error.message);
    throw error;
  }
}
