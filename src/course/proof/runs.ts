/** What the proofs of examples and predictions share. */
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { RunResult } from '../../engine/results';
import type { HostName } from '../../runtime/hosts/host-name';
import type { CourseFile, Ending } from '../course';
import type { CourseFolder } from '../folder';
import type { Problem } from '../problem';
import { engine } from '../warm-engine';

export interface Behaviour {
  readonly usual: RunResult;
  /** The endings, other than the usual one, that some schedule gives. */
  readonly others: readonly (Ending & { readonly schedule: string })[];
  readonly exhaustive: boolean;
}

export function observe({ path, text }: CourseFile, host: HostName): Behaviour {
  const files = [{ name: path, text }];
  const usual = engine.run(files, { host });
  if (usual.outcome === 'compile-error') return { usual, others: [], exhaustive: true };
  const { outcomes, exhaustive } = engine.explore(files, { host });
  const others = outcomes
    .map(({ outcome, stdout, schedule }) => ({ outcome, output: stdout, schedule }))
    .filter((ending) => !sameEnding(ending, { outcome: usual.outcome, output: usual.stdout }));
  return { usual, others, exhaustive };
}

/** Trailing white space is ignored, because YAML and editors drop it. */
export function sameOutput(a: string, b: string): boolean {
  const trim = (text: string): string => text.replace(/[ \t]+$/gm, '').trimEnd();
  return trim(a) === trim(b);
}

export function sameEnding(a: Ending, b: Ending): boolean {
  return a.outcome === b.outcome && sameOutput(a.output, b.output);
}

export function quoteOutput(output: string): string {
  return output.trim() === '' ? '  (nothing)' : output.trimEnd().replace(/^/gm, '  ');
}

export function isFatal({ severity }: Diagnostic): boolean {
  return severity !== 'warning';
}

export function compileProblem(path: string, { line, code, message, explanation }: Diagnostic): Problem {
  return { path, line, message: `${code}: ${message}`, repair: explanation || 'Repair the code.' };
}

export function settingLine(folder: CourseFolder, path: string, ...setting: PropertyKey[]): number {
  return folder.readSettings(path, 'its settings')?.lineOf(setting) ?? 1;
}
