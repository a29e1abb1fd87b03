/** What the editor asks about code while it is being typed. The first of `files` is the one in the editor. */
import type { SourceFile } from '../compiler/source';
import type { Project } from '../language/analysis';
import { complete } from '../language/completion';
import { hover } from '../language/hover';
import type { Completion, Hover, SignatureHelp } from '../language/results';
import { signatureHelp } from '../language/signatures';
import { createLibrary } from '../library';

export function completionAt(files: readonly SourceFile[], offset: number): Completion {
  return complete(projectOf(files), offset);
}

export function hoverAt(files: readonly SourceFile[], offset: number): Hover | null {
  return hover(projectOf(files), offset);
}

export function signatureHelpAt(files: readonly SourceFile[], offset: number): SignatureHelp | null {
  return signatureHelp(projectOf(files), offset);
}

function projectOf([file, ...others]: readonly SourceFile[]): Project {
  return { file, others, library: createLibrary() };
}
