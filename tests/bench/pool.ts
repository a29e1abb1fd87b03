/**
 * Prints the simulated pool's times beside the real one's: `npx tsx tests/bench/pool.ts`.
 * With `--record` it first measures real .NET, which takes about 90 seconds, and rewrites the recording.
 */
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { compileAll } from '../oracle/dotnet';
import { DOTNET_ENV, NO_SDK, openSdk, type Sdk } from '../oracle/sdk';
import {
  allowedFactor,
  coreCounts,
  keyOf,
  type PoolRecording,
  parseTiming,
  readPoolRecording,
  recordingFile,
  simulate,
  type Timing,
  type Workload,
  workloadFiles,
  workloads,
} from '../pool/workloads';

const runsOfEach = 3;
/** The runs mostly sleep, so they overlap; only their starts, which keep a processor busy, are kept apart. */
const startEveryMs = 450;

async function measure(sdk: Sdk, assembly: string, { input }: Workload, cores: number): Promise<Timing> {
  const running = promisify(execFile)('dotnet', ['exec', '--runtimeconfig', sdk.runtimeConfig, assembly], {
    env: { ...DOTNET_ENV, DOTNET_PROCESSOR_COUNT: String(cores) },
    timeout: 120_000,
  });
  running.child.stdin?.end(input);
  return parseTiming((await running).stdout);
}

function processorTime(): { idle: number; all: number } {
  const times = os.cpus().map((cpu) => cpu.times);
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  return { idle: sum(times.map(({ idle }) => idle)), all: sum(times.flatMap((each) => Object.values(each))) };
}

async function record(): Promise<void> {
  const sdk = openSdk();
  if (!sdk) throw new Error(NO_SDK);
  const [{ assembly }] = await compileAll(sdk, [{ name: 'workload', files: workloadFiles }]);
  if (!assembly) throw new Error('workload.cs does not compile.');
  const cases = workloads.flatMap((workload) => coreCounts.map((cores) => ({ workload, cores })));
  const before = processorTime();
  const medians = await Promise.all(
    cases.map(async ({ workload, cores }, index) => {
      const runs = await Promise.all(
        Array.from({ length: runsOfEach }, async (_, round) => {
          await sleep((round * cases.length + index) * startEveryMs);
          return measure(sdk, assembly, workload, cores);
        }),
      );
      return [keyOf(workload, cores), runs.sort((a, b) => a.ms - b.ms)[runsOfEach >> 1]] as const;
    }),
  );
  const after = processorTime();
  const recording: PoolRecording = {
    version: 1,
    sdk: sdk.version,
    machine: `${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
    busyPercent: Math.round(100 * (1 - (after.idle - before.idle) / (after.all - before.all))),
    timings: Object.fromEntries(medians),
  };
  fs.writeFileSync(recordingFile, `${JSON.stringify(recording, null, 2)}\n`);
}

function printTable({ sdk, machine, busyPercent, timings }: PoolRecording): void {
  const factors: number[] = [];
  console.log(`| Tasks | ${coreCounts.map((cores) => `${cores} cores: real / simulated ms`).join(' | ')} |`);
  console.log(`| --- |${' --- |'.repeat(coreCounts.length)}`);
  for (const workload of workloads) {
    const cells = coreCounts.map((cores) => {
      const [real, simulated] = [timings[keyOf(workload, cores)].ms, simulate(workload, cores).ms];
      factors.push(Math.max(real / simulated, simulated / real));
      return `${real.toLocaleString('en')} / ${simulated.toLocaleString('en')} (${(simulated / real).toFixed(2)})`;
    });
    console.log(`| ${workload.title} | ${cells.join(' | ')} |`);
  }
  const within = factors.filter((factor) => factor <= allowedFactor).length;
  const worst = Math.max(...factors).toFixed(2);
  console.log(
    `\n${within} of ${factors.length} are within a factor of ${allowedFactor}; the worst factor is ${worst}.`,
  );
  console.log(`Real times are medians of ${runsOfEach}: .NET SDK ${sdk} on ${machine}, ${busyPercent}% busy.`);
}

if (process.argv.includes('--record')) await record();
printTable(readPoolRecording());
