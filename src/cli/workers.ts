import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { packageRoot } from '../course/built-in';

type PoolOptions = NonNullable<ConstructorParameters<typeof Piscina>[0]>;

/** A thread for each core, but no more than there are jobs. `entry` is an entry point in scripts/build-command.mjs. */
export function startWorkers<Job, Result>(entry: string, jobs: number, options: PoolOptions): Piscina<Job, Result> {
  const threads = Math.max(1, Math.min(availableParallelism(), jobs));
  const filename = join(packageRoot(), 'build', `${entry}.js`);
  return new Piscina({ filename, minThreads: threads, maxThreads: threads, ...options });
}
