import { Program } from './binding/bind-program';
import type { SharedCode } from './bound/program';
import { declareProgram } from './declarations/declare';
import { Universe } from './declarations/universe';
import { DiagnosticBag } from './diagnostics/diagnostic-bag';
import { CodeStore } from './emit/code-store';
import type { Library, LibraryType, RealNames } from './symbols/library-type';
import type { CompilationUnit } from './syntax/ast';

/**
 * `List<T>` holds on to `List<Order>`, and through it to the program that declared `Order`. So all is dropped once this
 * many characters have been compiled, of which every program counts for at least `least`.
 */
const sourceHeld = { most: 500_000, least: 5000 } as const;

interface Compiled extends SharedCode {
  readonly universe: Universe;
}

/** A library whose declarations, bound bodies and bytecode serve one program after another. */
export class KeptLibrary implements Library {
  readonly types: readonly LibraryType[];
  readonly realNames: RealNames;
  private compiled: Compiled | undefined;
  private held = 0;

  constructor({ types, realNames }: Library) {
    this.types = types;
    this.realNames = realNames;
  }

  /** For after an exception, which may have left a declaration half made. */
  forget(): void {
    this.compiled = undefined;
    this.held = 0;
  }

  compiledFor(units: readonly CompilationUnit[]): Compiled {
    if (this.held > sourceHeld.most) this.forget();
    this.held += Math.max(
      sourceHeld.least,
      units.reduce((sum, { file }) => sum + file.text.length, 0),
    );
    this.compiled ??= this.compile();
    return this.compiled;
  }

  private compile(): Compiled {
    const ignored = new DiagnosticBag();
    const universe = new Universe(this, ignored);
    const program = new Program(declareProgram([], this, ignored, { needsEntryPoint: false }, universe), ignored);
    return { universe, program, code: new CodeStore(program, false) };
  }
}
