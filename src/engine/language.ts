/** What the editor asks about code while it is being typed. The first of `files` is the one in the editor. */

import { compile } from '../compiler/compilation';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import type { Library } from '../compiler/symbols/library-type';
import { adviceFor } from '../findings/advice';
import type { Advice } from '../findings/advice/advice';
import type { GradedExercise } from '../grader/exercise';
import { checksFile } from '../grader/files';
import { learnerDiagnostics } from '../grader/learner-view';
import type { Project } from '../language/analysis';
import { complete } from '../language/completion';
import { hover } from '../language/hover';
import type { Completion, Hover, Remark, SignatureHelp } from '../language/results';
import { signatureHelp } from '../language/signatures';
import { setAsideUnfinished } from '../language/unfinished';

const gravity: readonly Remark['severity'][] = ['error', 'unsupported', 'warning', 'advice'];

/** That a field is never used or assigned cannot be known while a method is left out. */
const wholeProgramWarnings: readonly string[] = ['CS0067', 'CS0169', 'CS0414', 'CS0649'];

/** Errors, warnings and advice, the gravest first. In an exercise, an answer that its checks could not call is an error. */
export function review(
  library: Library,
  [file, ...others]: readonly SourceFile[],
  exercise?: GradedExercise,
): Remark[] {
  const unfinished = setAsideUnfinished(file);
  const finished = unfinished ? unfinished.rest : file;
  const remarks = (finished ? reviewFinished(library, [finished, ...others], exercise) : []).filter(
    ({ line, code }) => !unfinished || !(unfinished.isLeftOut(line) || wholeProgramWarnings.includes(code)),
  );
  return [...(unfinished?.syntaxErrors ?? []), ...remarks].sort(
    (a, b) => gravity.indexOf(a.severity) - gravity.indexOf(b.severity),
  );
}

function reviewFinished(
  library: Library,
  files: readonly SourceFile[],
  exercise: GradedExercise | undefined,
): Remark[] {
  const compiled = exercise ? [...files, checksFile(exercise.checks)] : files;
  const { diagnostics, program } = compile(compiled, library, { needsEntryPoint: false });
  const isOwn = ({ file }: { readonly file: string }): boolean => file === files[0].name;
  const own = exercise ? learnerDiagnostics(diagnostics, exercise) : diagnostics.filter(isOwn);
  const advice = (program ? adviceFor(program) : []).filter(isOwn);
  // A dropped task that the compiler warns of is said once: as the warning, with the advice's lesson.
  const repeats = (tip: Advice, { code, line }: Diagnostic): boolean =>
    tip.kind === 'dropped-task' && code === 'CS4014' && tip.line === line;
  return [
    ...own.map((diagnostic) => ({ ...diagnostic, lesson: advice.find((tip) => repeats(tip, diagnostic))?.lesson })),
    ...advice.filter((tip) => !own.some((diagnostic) => repeats(tip, diagnostic))).map(toRemark),
  ];
}

function toRemark({ kind, explanation, remedy, ...rest }: Advice): Remark {
  return { ...rest, severity: 'advice', code: kind, explanation: `${explanation} ${remedy}` };
}

export function completionAt(library: Library, files: readonly SourceFile[], offset: number): Completion {
  return complete(projectOf(library, files), offset);
}

export function hoverAt(library: Library, files: readonly SourceFile[], offset: number): Hover | null {
  return hover(projectOf(library, files), offset);
}

export function signatureHelpAt(library: Library, files: readonly SourceFile[], offset: number): SignatureHelp | null {
  return signatureHelp(projectOf(library, files), offset);
}

function projectOf(library: Library, [file, ...others]: readonly SourceFile[]): Project {
  return { file, others, library };
}
