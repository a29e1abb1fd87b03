/** Times the engine and the command in `build/`, each in a process of its own. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { v8Flags } from '../../src/cli/v8-flags';
import type { Engine, RunResult } from '../../src/engine';

export interface Timed<Result> {
  readonly ms: number;
  readonly result: Result;
}

export const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export function inScratchFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-bench-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a program to its end, which must be a success. The result is what it printed. */
export function timeProcess(
  program: string,
  args: readonly string[],
  options: { cwd?: string; input?: string } = {},
): Timed<string> {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    ...options,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stdout + stderr}`);
  return { ms, result: stdout };
}

export function timeCommand(args: readonly string[], nodeFlags: readonly string[] = []): Timed<string> {
  return timeProcess(process.execPath, [...nodeFlags, pathOf('../../build/await-lab.js'), ...args]);
}

/** Makes the calls in turn on one new engine. */
export function timeCalls<Name extends keyof Engine>(
  name: Name,
  calls: readonly Parameters<Engine[Name]>[],
): Timed<ReturnType<Engine[Name]>>[] {
  const input = JSON.stringify({ name, calls });
  return JSON.parse(timeProcess(process.execPath, [...v8Flags, pathOf('engine-side.mjs')], { input }).result);
}

/** Runs the programs in turn on one new engine. Each must complete, and its result is what it printed. */
export function timeRuns(texts: readonly string[]): Timed<string>[] {
  const printed = ({ outcome, stdout, diagnostics, findings }: RunResult): string => {
    if (outcome === 'completed') return stdout;
    throw new Error(`A run ended as ${outcome}: ${[...diagnostics, ...findings].map(({ message }) => message)}`);
  };
  const calls = texts.map((text): Parameters<Engine['run']> => [[{ name: 'Program.cs', text }]]);
  return timeCalls('run', calls).map(({ ms, result }) => ({ ms, result: printed(result) }));
}

export function expectOutput(actual: string, expected: string): void {
  const [got, wanted] = [actual, expected].map((text) => text.replaceAll('\r\n', '\n').trim());
  if (got !== wanted) throw new Error(`The two sides printed different things:\n${got}\n--- and ---\n${wanted}`);
}
