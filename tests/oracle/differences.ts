import { catalogue } from '../../src/compiler/diagnostics/catalogue';
import { syntaxDiagnostics } from '../../src/compiler/diagnostics/catalogue/syntax';
import type { RunResult } from '../../src/engine/results';
import type { RecordedDiagnostic, Recording } from './corpus';

export function sortDiagnostics(diagnostics: readonly RecordedDiagnostic[]): RecordedDiagnostic[] {
  return diagnostics.toSorted(
    (a, b) =>
      a.file.localeCompare(b.file, 'en') ||
      a.line - b.line ||
      a.column - b.column ||
      a.code.localeCompare(b.code, 'en'),
  );
}

export function formatDiagnostic({ file, line, column, severity, code, message }: RecordedDiagnostic): string {
  return `${file}(${line},${column}): ${severity} ${code}: ${message}`;
}

/** How two runs on real .NET differ; empty when they agree. */
export function recordingDifferences(expected: Recording, actual: Recording): string[] {
  const found = commonDifferences(expected, actual);
  const [wanted, got] = [expected, actual].map(({ exception }) => JSON.stringify(exception ?? null));
  return wanted === got ? found : [...found, `exception: expected ${wanted}, got ${got}`];
}

/** How the simulator's run differs from real .NET's, most telling first; empty when they agree. */
export function simulatorDifferences(expected: Recording, actual: RunResult): string[] {
  if (actual.outcome === 'unsupported') {
    const refusals = actual.diagnostics.filter(({ severity }) => severity === 'unsupported').map(formatDiagnostic);
    return refusals.length > 0 ? refusals : [`unsupported: ${explain(actual)}`];
  }
  const found = commonDifferences(
    { ...expected, diagnostics: requiredDiagnostics(expected.diagnostics, actual.diagnostics) },
    actual,
  );
  if (actual.outcome !== expected.outcome && actual.outcome !== 'compile-error' && explain(actual)) {
    found.splice(expected.outcome === 'compile-error' ? found.length : 0, 0, `${actual.outcome}: ${explain(actual)}`);
  }
  if (expected.exception) {
    const report = `Unhandled exception. ${expected.exception.type}: ${expected.exception.message}\n`;
    if (!`${actual.stderr}\n`.includes(report)) {
      found.push(`stderr: expected ${JSON.stringify(report)}, got ${JSON.stringify(actual.stderr)}`);
    }
  }
  return found;
}

/** How our diagnostics fall short of Roslyn's; empty when they agree. */
export function compilerDifferences(
  expected: readonly RecordedDiagnostic[],
  actual: readonly RecordedDiagnostic[],
): string[] {
  return diagnosticDifferences(requiredDiagnostics(expected, actual), actual);
}

/**
 * The simulator may say nothing that Roslyn does not, and must give every error but those of a syntax error's cascade.
 * It may leave out a warning that it has no entry for, or one that Roslyn adds while recovering from an error.
 */
function requiredDiagnostics(
  expected: readonly RecordedDiagnostic[],
  actual: readonly RecordedDiagnostic[],
): RecordedDiagnostic[] {
  const compiles = expected.every(({ severity }) => severity !== 'error');
  const syntaxErrors = actual.filter(({ code, severity }) => severity === 'error' && isSyntaxCode(code));
  return expected.filter(
    (wanted, index) =>
      (wanted.severity === 'error' && !syntaxErrors.some((cause) => cascadesFrom(cause, wanted))) ||
      (compiles && wanted.code in catalogue) ||
      countOf(wanted, expected.slice(0, index)) < countOf(wanted, actual),
  );
}

function countOf(wanted: RecordedDiagnostic, among: readonly RecordedDiagnostic[]): number {
  return among.filter((other) => isSameDiagnostic(wanted, other)).length;
}

export function isSyntaxCode(code: string): boolean {
  return Object.keys(syntaxDiagnostics).some((key) => key.startsWith(code));
}

/** What Roslyn says further down once its recovery has lost count of the braces. */
const UNBALANCED = ['CS1022', 'CS8803'];

function cascadesFrom(cause: RecordedDiagnostic, error: RecordedDiagnostic): boolean {
  if (error.file !== cause.file || error.line < cause.line) return false;
  return error.line === cause.line ? error.column >= cause.column : UNBALANCED.includes(error.code);
}

function explain(result: RunResult): string {
  return (result.stderr || result.findings[0]?.message || '').split('\n')[0];
}

function commonDifferences(expected: Recording, actual: Recording | RunResult): string[] {
  const found = diagnosticDifferences(expected.diagnostics, actual.diagnostics);
  if (expected.stdout !== actual.stdout) found.push(firstDifferingLine(expected.stdout, actual.stdout));
  for (const key of ['outcome', 'exitCode'] as const) {
    if (expected[key] !== actual[key]) found.push(`${key}: expected ${expected[key]}, got ${actual[key]}`);
  }
  return found;
}

function diagnosticDifferences(
  expected: readonly RecordedDiagnostic[],
  actual: readonly RecordedDiagnostic[],
): string[] {
  const extra = sortDiagnostics(actual);
  const missing = expected.filter((wanted) => {
    const index = extra.findIndex((got) => isSameDiagnostic(wanted, got));
    if (index >= 0) extra.splice(index, 1);
    return index < 0;
  });
  return [
    ...extra.map((diagnostic) => `extra ${formatDiagnostic(diagnostic)}`),
    ...missing.map((diagnostic) => `missing ${formatDiagnostic(diagnostic)}`),
  ];
}

export function isSameDiagnostic(wanted: RecordedDiagnostic, got: RecordedDiagnostic): boolean {
  if (wanted.code !== got.code || wanted.severity !== got.severity) return false;
  return wanted.file === '' || (wanted.file === got.file && wanted.line === got.line && wanted.column === got.column);
}

function firstDifferingLine(expected: string, actual: string): string {
  const [wanted, got] = [expected.split('\n'), actual.split('\n')];
  const differing = wanted.findIndex((line, index) => line !== got[index]);
  const index = differing < 0 ? wanted.length : differing;
  const quote = (line: string | undefined): string => (line === undefined ? 'the end' : JSON.stringify(line));
  return `stdout line ${index + 1}: expected ${quote(wanted[index])}, got ${quote(got[index])}`;
}

/** For a program that begins `// refused: TEXT`: real .NET runs it, and the simulator must name what it lacks. */
export function refusalDifferences(text: string, { outcome, diagnostics, findings }: RunResult): string[] {
  const said = [...diagnostics, ...findings].map(({ message }) => message).join(' ');
  const hasError = diagnostics.some(({ severity }) => severity === 'error');
  if (outcome === 'unsupported' && said.includes(text) && !hasError) return [];
  return [`expected a refusal that names ${JSON.stringify(text)}, got ${outcome}: ${said}`];
}
