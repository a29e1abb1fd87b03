import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { Program, RecordedDiagnostic, Recording } from './corpus';
import { sortDiagnostics } from './differences';
import { DOTNET_ENV, fingerprint, publish, runHost, type Sdk, withScratch } from './sdk';

export interface Compiled {
  readonly program: Program;
  /** Absent when Roslyn rejected the program. */
  readonly assembly?: string;
  readonly diagnostics: readonly RecordedDiagnostic[];
}

/** Programs spend much of their time asleep, so more can run than there are cores. */
const PER_CORE = 2;
const TIMEOUT_MS = 20_000;
const SIGNAL_EXIT_BASE = 128;

/** Compiles, in one process, those of the programs that are not in the cache. */
export async function compileAll(sdk: Sdk, programs: readonly Program[]): Promise<Compiled[]> {
  const cached = ({ files, references }: Program): string =>
    path.join(sdk.cache, fingerprint(references ? [files, references] : files));
  const missing = [...new Map(programs.map((program) => [cached(program), program]))]
    .filter(([folder]) => !fs.existsSync(folder))
    .map(([, program]) => program);
  if (missing.length > 0) {
    await withScratch(sdk, async (scratch) => {
      const jobs = missing.map(({ files, references = [] }) => ({
        files,
        references,
        folder: fs.mkdtempSync(path.join(scratch, 'job-')),
      }));
      const jobsFile = path.join(scratch, 'jobs.json');
      fs.writeFileSync(jobsFile, JSON.stringify(jobs));
      await runHost(sdk, 'compile', sdk.references, jobsFile);
      for (const [index, job] of jobs.entries()) publish(job.folder, cached(missing[index]));
    });
  }
  return programs.map((program) => {
    const assembly = path.join(cached(program), 'Program.dll');
    const diagnostics = JSON.parse(fs.readFileSync(path.join(cached(program), 'diagnostics.json'), 'utf8'));
    return {
      program,
      assembly: fs.existsSync(assembly) ? assembly : undefined,
      diagnostics: sortDiagnostics(diagnostics),
    };
  });
}

/** Runs a program as its own process, in an empty folder that is also its temp folder. */
export async function execute(sdk: Sdk, compiled: Compiled, timeoutMs = TIMEOUT_MS): Promise<Recording> {
  const { program, assembly, diagnostics } = compiled;
  if (!assembly) return { outcome: 'compile-error', exitCode: null, stdout: '', diagnostics };
  return withScratch(sdk, async (scratch) => {
    const exceptionFile = path.join(scratch, 'exception.txt');
    const cwd = fs.mkdtempSync(path.join(scratch, 'cwd-'));
    const child = spawn('dotnet', ['exec', '--runtimeconfig', sdk.runtimeConfig, assembly], {
      cwd,
      env: {
        ...DOTNET_ENV,
        DOTNET_PROCESSOR_COUNT: '4',
        DOTNET_STARTUP_HOOKS: sdk.hostDll,
        ORACLE_EXCEPTION_FILE: exceptionFile,
        TMPDIR: cwd,
      },
      stdio: ['pipe', 'pipe', 'ignore'],
      timeout: timeoutMs,
      killSignal: 'SIGKILL',
    });
    // A program may end without reading its input.
    child.stdin.on('error', () => {}).end(program.stdin);
    const [stdout, [code, signal]] = await Promise.all([text(child.stdout), once(child, 'close')]);
    if (child.killed) return { outcome: 'timeout', exitCode: null, stdout, diagnostics };
    const exitCode = code ?? SIGNAL_EXIT_BASE + os.constants.signals[signal as NodeJS.Signals];
    if (!fs.existsSync(exceptionFile)) {
      return { outcome: signal ? 'crashed' : 'completed', exitCode, stdout, diagnostics };
    }
    const [type, ...message] = fs.readFileSync(exceptionFile, 'utf8').split('\n');
    return { outcome: 'crashed', exitCode, stdout, exception: { type, message: message.join('\n') }, diagnostics };
  });
}

/** Maps over the items, a few at a time, keeping their order. */
export async function mapSeveral<T, R>(
  items: readonly T[],
  map: (item: T) => Promise<R>,
  perCore = PER_CORE,
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await map(item);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() * perCore }, work));
  return results;
}
