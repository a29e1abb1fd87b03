import { Program } from './binding/bind-program';
import type { BoundProgram } from './bound/program';
import { declareProgram } from './declarations/declare';
import type { Diagnostic } from './diagnostics/diagnostic';
import { DiagnosticBag } from './diagnostics/diagnostic-bag';
import { KeptLibrary } from './kept-library';
import type { SourceFile } from './source';
import { StackExhausted, withinStack } from './stack';
import type { Library } from './symbols/library-type';
import type { CompilationUnit } from './syntax/ast';
import { parseFile } from './syntax/parse';

export interface Compilation {
  readonly diagnostics: Diagnostic[];
  /** Absent if any diagnostic is an error or a refusal. */
  readonly program: BoundProgram | undefined;
}

export interface CompileOptions {
  readonly needsEntryPoint: boolean;
}

/** Like `dotnet build`, it stops after the first stage that finds an error: syntax, declarations, then bodies. */
export function compile(files: readonly SourceFile[], library: Library, options: CompileOptions): Compilation {
  const diagnostics = new DiagnosticBag();
  let program: BoundProgram | undefined;
  try {
    program = withinStack({ file: files[0], start: 0, end: 0 }, () => runStages(files, library, options, diagnostics));
  } catch (error) {
    if (!(error instanceof StackExhausted)) throw error;
    if (library instanceof KeptLibrary) library.forget();
    diagnostics.limit(error.span, error.message);
  }
  return { diagnostics: diagnostics.toDiagnostics(), program: diagnostics.hasErrors ? undefined : program };
}

/** The files' declarations, with no body bound yet. */
export function programOf(
  units: readonly CompilationUnit[],
  library: Library,
  diagnostics: DiagnosticBag,
  options: CompileOptions,
): Program {
  const kept = library instanceof KeptLibrary ? library.compiledFor(units) : undefined;
  return new Program(declareProgram(units, library, diagnostics, options, kept?.universe), diagnostics, kept);
}

function runStages(
  files: readonly SourceFile[],
  library: Library,
  options: CompileOptions,
  diagnostics: DiagnosticBag,
): BoundProgram | undefined {
  const units = files.map((file) => parseFile(file, diagnostics));
  if (diagnostics.hasErrors) return undefined;
  const program = programOf(units, library, diagnostics, options);
  program.checkConstants();
  if (!diagnostics.hasErrors) program.checkBodies();
  return program;
}
