import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceFile } from '../../src/compiler/source';
import type { RunOptions } from '../../src/engine/results';

/** Where a program runs, as a `// run:` or `// expect:` line gives it. */
export interface Setting extends Required<Pick<RunOptions, 'host'>>, Pick<RunOptions, 'cores' | 'clicks' | 'requests'> {
  /** False if the program pins a rule in which Avalonia differs from the host. */
  readonly avalonia?: boolean;
}

export interface Program {
  /** `area/name` in the corpus; otherwise the path as given. */
  readonly name: string;
  readonly files: readonly SourceFile[];
  readonly stdin?: string;
  /** A file with `// run:` lines is one program for each, named `area/name.host`. */
  readonly setting?: Setting;
  /** Assemblies that it is compiled against, besides .NET's. */
  readonly references?: readonly string[];
}

export interface RecordedDiagnostic {
  readonly code: string;
  readonly severity: string;
  /** Empty when the diagnostic has no place in the source. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** For readers; never compared. */
  readonly message: string;
}

/** What real .NET did with a program. A `timeout` is shown but never saved. */
export interface Recording {
  readonly outcome: 'completed' | 'crashed' | 'compile-error' | 'timeout';
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly exception?: { readonly type: string; readonly message: string };
  /** The type and message of each exception that the host survived. */
  readonly logged?: readonly string[];
  readonly diagnostics: readonly RecordedDiagnostic[];
}

const CORPUS = fileURLToPath(new URL('../programs', import.meta.url));

/** Reads `NAME.cs` or a folder of `.cs` files, and `NAME.stdin` if there is one. */
export function readProgram(location: string, name = location): Program {
  if (!fs.existsSync(location)) throw new Error(`There is no file or folder ${location}.`);
  const paths = fs.statSync(location).isDirectory()
    ? fs.readdirSync(location).flatMap((file) => (file.endsWith('.cs') ? [path.join(location, file)] : []))
    : [location];
  const files = paths.sort().map((file) => ({
    name: path.basename(file),
    text: new TextDecoder().decode(fs.readFileSync(file)),
  }));
  const stdin = `${path.resolve(location).replace(/\.cs$/, '')}.stdin`;
  return { name, files, stdin: fs.existsSync(stdin) ? fs.readFileSync(stdin, 'utf8') : undefined };
}

/** The programs whose `area/name` contains any of the filters; all of them when there are no filters. */
export function listPrograms(filters: readonly string[] = []): Program[] {
  const wanted = filters.map((filter) => filter.replace(/^.*tests\/programs\//, '').replace(/\.cs$/, ''));
  const programs: Program[] = [];
  for (const area of fs.readdirSync(CORPUS, { withFileTypes: true })) {
    if (!area.isDirectory()) continue;
    for (const entry of fs.readdirSync(path.join(CORPUS, area.name), { withFileTypes: true })) {
      if (!entry.isDirectory() && !entry.name.endsWith('.cs')) continue;
      const name = `${area.name}/${entry.name.replace(/\.cs$/, '')}`;
      if (wanted.length > 0 && !wanted.some((filter) => name.includes(filter))) continue;
      programs.push(...forEachHost(readProgram(path.join(CORPUS, area.name, entry.name), name)));
    }
  }
  return programs.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The JSON of each line such as `// run: {"host":"wpf"}`. */
export function headerLines<Line>({ files }: Program, word: 'run' | 'expect'): Line[] {
  const pattern = new RegExp(`^// ${word}: (.*)$`, 'gm');
  return files.flatMap(({ text }) => [...text.matchAll(pattern)]).map(([, json]) => JSON.parse(json));
}

export function forEachHost(program: Program): Program[] {
  const settings = headerLines<Setting>(program, 'run');
  if (settings.length === 0) return [program];
  return settings.map((setting) => ({ ...program, name: `${program.name}.${setting.host}`, setting }));
}

/** It is compiled against the twins, and run under a reference host. */
export function isHosted(program: Program): boolean {
  return program.setting !== undefined || dependsOnSchedule(program);
}

/** Programs whose output depends on the schedule carry `// expect:` lines instead of a recording. */
export function dependsOnSchedule(program: Program): boolean {
  return program.name.startsWith('schedules/');
}

export function readRecording(program: Program): Recording | undefined {
  const file = recordingFile(program);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

export function writeRecording(program: Program, recording: Recording): void {
  fs.writeFileSync(recordingFile(program), `${JSON.stringify(recording, null, 2)}\n`);
}

function recordingFile(program: Program): string {
  return path.join(CORPUS, `${program.name}.json`);
}
