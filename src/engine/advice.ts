/** Advice on code that compiles. It is no diagnostic, and the grader never sees it. */

import { compile } from '../compiler/compilation';
import type { SourceFile } from '../compiler/source';
import type { Library } from '../compiler/symbols/library-type';
import { adviceFor } from '../findings/advice';
import type { Advice } from '../findings/advice/advice';

export type { Advice, AdviceKind } from '../findings/advice/advice';

/** Likely async mistakes in the learner's files; none while they do not compile. They need no entry point. */
export function advise(library: Library, files: readonly SourceFile[]): Advice[] {
  const { program } = compile(files, library, { needsEntryPoint: false });
  return program ? adviceFor(program) : [];
}
