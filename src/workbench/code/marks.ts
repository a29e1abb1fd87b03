import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { Finding } from '../../findings/finding';

/** Marked lines of one file. A label is a few characters for the gutter: the numbers of a finding's steps, or a sign. */
export type LineMarks = ReadonlyMap<number, string>;

const sign = '!';

/** Marks the lines that stop the file compiling or, failing that, the lines of the first finding. */
export function markLines(file: string, diagnostics: readonly Diagnostic[], findings: readonly Finding[]): LineMarks {
  const marks = new Map<number, string>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.file === file && diagnostic.severity !== 'warning') marks.set(diagnostic.line, sign);
  }
  // Step numbers of two findings in one gutter could not be told apart.
  const finding = findings.at(0);
  if (marks.size > 0 || !finding) return marks;

  finding.steps.forEach(({ at }, index) => {
    if (at?.file !== file) return;
    const earlier = marks.get(at.line);
    marks.set(at.line, earlier ? `${earlier},${index + 1}` : `${index + 1}`);
  });
  return marks;
}

/** As `markLines`, for the learner's own file, whose lines a finding may name without a step. */
export function markLearnerLines(
  file: string,
  diagnostics: readonly Diagnostic[],
  findings: readonly Finding[],
): LineMarks {
  const unnumbered = (findings.at(0)?.lines ?? []).map((line) => [line, sign] as const);
  return new Map([...unnumbered, ...markLines(file, diagnostics, findings)]);
}
