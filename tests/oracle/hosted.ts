/** Compiles programs against the twins, and runs them on real .NET under a reference host. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { defaultCores } from '../../src/runtime/execute';
import type { Program, Recording, Setting } from './corpus';
import { type Compiled, compileAll } from './dotnet';
import { DOTNET_ENV, type Sdk, withScratch } from './sdk';
import { asyncVoidBuilder, scriptedWeb, type Twins } from './twins';

/** Whose message loop a UI thread runs. */
export type Loop = 'reference' | 'avalonia';

export interface Trial {
  readonly setting: Setting;
  readonly loop: Loop;
  /** The goal of the check to call in place of `Main`. */
  readonly check?: string;
  /** A run that takes longer has the outcome `timeout`. */
  readonly timeoutMs: number;
  /** It runs once, and again and again until this much time has passed. */
  readonly repeatForMs: number;
}

/** Beyond the time limits of its runs: for starting .NET, and for a runner that hangs. */
const GRACE_MS = 60_000;

export function needsPackages({ files }: Program): boolean {
  return files.some((file) => file.text.includes('Microsoft.EntityFrameworkCore'));
}

/** The loops that a setting is run on. Avalonia has no frames, so it cannot stand for Unity. */
export function loopsFor({ host, avalonia = true }: Setting, { packages }: Twins): Loop[] {
  const hasWindows = host === 'wpf' || host === 'winforms';
  return hasWindows && avalonia && 'assemblies' in packages ? ['reference', 'avalonia'] : ['reference'];
}

function packageAssemblies({ packages }: Twins): readonly string[] {
  return 'assemblies' in packages ? packages.assemblies : [];
}

export async function compileHosted(sdk: Sdk, twins: Twins, programs: readonly Program[]): Promise<Compiled[]> {
  const compiled = await compileAll(
    sdk,
    programs.map((program) => ({
      ...program,
      files: [...program.files, asyncVoidBuilder, scriptedWeb],
      references: [twins.runner, twins.twins, ...(needsPackages(program) ? packageAssemblies(twins) : [])],
    })),
  );
  return compiled.map((each, index) => ({ ...each, program: programs[index] }));
}

/** Every run of the trial, in order. */
export async function runHosted(sdk: Sdk, twins: Twins, compiled: Compiled, trial: Trial): Promise<Recording[]> {
  const { assembly, diagnostics } = compiled;
  if (!assembly) return [{ outcome: 'compile-error', exitCode: null, stdout: '', diagnostics }];
  const runs: Recording[] = [];
  const deadline = Date.now() + trial.repeatForMs;
  let repeatForMs = trial.repeatForMs;
  do {
    for (const line of await runProcess(sdk, twins, compiled, { ...trial, repeatForMs })) {
      const { exception, logged, ...ending } = JSON.parse(line);
      runs.push({ ...ending, ...(exception && { exception }), ...(logged.length > 0 && { logged }), diagnostics });
    }
    repeatForMs = deadline - Date.now();
  } while (repeatForMs > 0);
  return runs;
}

function runProcess(sdk: Sdk, twins: Twins, { program, assembly }: Compiled, trial: Trial): Promise<string[]> {
  const { setting, check, timeoutMs, repeatForMs } = trial;
  const { host, clicks, requests, cores = defaultCores } = setting;
  const folders = [...new Set([twins.twins, ...packageAssemblies(twins)].map((file) => path.dirname(file)))];
  const loop = trial.loop === 'avalonia' ? 'AwaitLab.Oracle.AvaloniaLoop, Adapters' : null;
  const job = JSON.stringify({ assembly, folders, host, loop, check, clicks, requests, timeoutMs, repeatForMs });
  return withScratch(sdk, async (cwd) => {
    const child = spawn('dotnet', ['exec', '--runtimeconfig', sdk.runtimeConfig, twins.runner, job], {
      cwd,
      env: { ...DOTNET_ENV, DOTNET_PROCESSOR_COUNT: String(cores), TMPDIR: cwd },
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: timeoutMs + repeatForMs + GRACE_MS,
      killSignal: 'SIGKILL',
    });
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    const lines = stdout.split('\n').filter(Boolean);
    if (lines.length === 0) throw new Error(`The runner gave no result for ${program.name} under ${host}:\n${stderr}`);
    return lines;
  });
}
