/** The loads under which the simulated pool is held against the real one. */
import fs from 'node:fs';
import type { SourceFile } from '../../src/compiler/source';
import { run } from '../engine';

export interface Workload {
  readonly title: string;
  /** What workload.cs reads. */
  readonly input: string;
}

export interface Timing {
  readonly ms: number;
  readonly threads: number;
}

export interface PoolRecording {
  readonly version: 1;
  readonly sdk: string;
  readonly machine: string;
  /** The machine's share of busy processor time while it was recorded. */
  readonly busyPercent: number;
  /** By `keyOf`; each is the median run. */
  readonly timings: Readonly<Record<string, Timing>>;
}

export const coreCounts = [2, 4, 8];
export const allowedFactor = 1.5;
export const recordingFile = new URL('recording.json', import.meta.url);

export const workloadFiles: SourceFile[] = [
  { name: 'workload.cs', text: fs.readFileSync(new URL('workload.cs', import.meta.url), 'utf8') },
];

function series(style: string, what: string, ms: number, counts: readonly number[]): Workload[] {
  return counts.map((count) => ({
    title: `${count.toLocaleString('en')} × ${what}`,
    input: `${style} ${count} ${ms}`,
  }));
}

export const workloads: readonly Workload[] = [
  ...series('await', '`await Task.Delay(100)`', 100, [1, 10, 100, 1000]),
  ...series('sleep', '`Thread.Sleep(100)`', 100, [1, 10, 100, 1000]),
  ...series('sleep', '`Thread.Sleep(700)`', 700, [40]),
  ...series('raised-minimum', '`Thread.Sleep(100)`, minimum 50', 100, [500]),
  ...series('lowered-maximum', '`Thread.Sleep(100)`, maximum = cores', 100, [100]),
  ...series('result', '`.Result` of a 100 ms call', 100, [30, 100]),
  ...series('result', '`.Result` of a 1 s call', 1000, [100]),
  ...series('result-raised-minimum', '`.Result` of a 100 ms call, minimum 50', 100, [100]),
  ...series('pool-hop', '`Task.Run(...).Result` of a 100 ms call', 100, [50]),
  ...series('wait-all', '`Task.WaitAll` of two 100 ms calls', 100, [20]),
];

export function keyOf({ input }: Workload, cores: number): string {
  return `${input} on ${cores}`;
}

export function parseTiming(stdout: string): Timing {
  const [, ms, threads] = /^(\d+) (\d+)\s*$/.exec(stdout) ?? [];
  if (!ms) throw new Error(`The workload printed "${stdout}", not a time and a thread count.`);
  return { ms: Number(ms), threads: Number(threads) };
}

export function simulate({ input }: Workload, cores: number): Timing {
  return parseTiming(run(workloadFiles, { cores, stdin: input }).stdout);
}

export function readPoolRecording(): PoolRecording {
  return JSON.parse(fs.readFileSync(recordingFile, 'utf8'));
}
