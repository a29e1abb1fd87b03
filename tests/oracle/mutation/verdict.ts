import { compile } from '../../../src/compiler/compilation';
import type { Library } from '../../../src/compiler/symbols/library-type';
import type { Program, RecordedDiagnostic } from '../corpus';
import { compilerDifferences, formatDiagnostic, isSameDiagnostic, isSyntaxCode } from '../differences';

/** From the worst disagreement with Roslyn to none. */
export const VERDICTS = [
  'accepts what Roslyn rejects',
  'rejects what Roslyn accepts',
  'crashes',
  'refuses what Roslyn rejects',
  'differs in the first error',
  'differs in a later error',
  'differs in a warning',
  'refuses what Roslyn accepts',
  'agrees',
] as const;

export interface Judgement {
  readonly verdict: (typeof VERDICTS)[number];
  readonly details: readonly string[];
}

export function judge(program: Program, library: Library, expected: readonly RecordedDiagnostic[]): Judgement {
  try {
    return compare(expected, compile(program.files, library, { needsEntryPoint: true }).diagnostics);
  } catch (fault) {
    return { verdict: 'crashes', details: String(fault instanceof Error ? fault.stack : fault).split('\n', 3) };
  }
}

export function compare(expected: readonly RecordedDiagnostic[], actual: readonly RecordedDiagnostic[]): Judgement {
  const [wanted, got] = [expected, actual].map((all) => all.filter(({ severity }) => severity === 'error'));
  const refusals = actual.filter(({ severity }) => severity === 'unsupported');
  if (refusals.length > 0 && got.length === 0) {
    const verdict = wanted.length > 0 ? 'refuses what Roslyn rejects' : 'refuses what Roslyn accepts';
    return { verdict, details: [refusals[0], ...wanted].map(formatDiagnostic) };
  }
  // With one edit, whatever Roslyn says after a syntax error is that error's cascade.
  const cascades = got.some(({ code }) => isSyntaxCode(code));
  const isRequired = (it: RecordedDiagnostic): boolean =>
    !cascades || it.line <= (wanted.at(0)?.line ?? it.line) || actual.some((other) => isSameDiagnostic(it, other));
  const details = compilerDifferences(expected.filter(isRequired), actual);
  if (details.length === 0) return { verdict: 'agrees', details };
  if (wanted.length === 0)
    return { verdict: got.length > 0 ? 'rejects what Roslyn accepts' : 'differs in a warning', details };
  if (got.length === 0) return { verdict: 'accepts what Roslyn rejects', details };
  // Roslyn may give several errors at its first position, in no meaningful order.
  const firsts = wanted.filter(({ line, column }) => line === wanted[0].line && column === wanted[0].column);
  if (!firsts.some((first) => isSameDiagnostic(first, got[0])))
    return { verdict: 'differs in the first error', details };
  const isAboutErrors = details.some((detail) => !detail.includes(': warning '));
  return { verdict: isAboutErrors ? 'differs in a later error' : 'differs in a warning', details };
}
