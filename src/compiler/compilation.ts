import { Program } from './binding/bind-program';
import type { BoundProgram } from './bound/program';
import { declareProgram } from './declarations/declare';
import type { Diagnostic } from './diagnostics/diagnostic';
import { DiagnosticBag } from './diagnostics/diagnostic-bag';
import type { SourceFile } from './source';
import type { Library } from './symbols/library-type';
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
  const program = runStages(files, library, options, diagnostics);
  return { diagnostics: diagnostics.toDiagnostics(), program: diagnostics.hasErrors ? undefined : program };
}

function runStages(
  files: readonly SourceFile[],
  library: Library,
  options: CompileOptions,
  diagnostics: DiagnosticBag,
): BoundProgram | undefined {
  const units = files.map((file) => parseFile(file, diagnostics));
  if (diagnostics.hasErrors) return undefined;
  const program = new Program(declareProgram(units, library, diagnostics, options), diagnostics);
  program.checkConstants();
  if (!diagnostics.hasErrors) program.checkBodies();
  return program;
}
