import type { BoundFunction } from '../bound/functions';
import type { CoreTypes } from '../symbols/core-types';
import type { MethodDefinition } from '../symbols/definitions';
import { Family, type FunctionUnit } from './captures';
import type { Code } from './code';
import { emitFunction } from './functions';
import { SourceLines } from './source-lines';

/** The bytecode of a program's functions, each emitted when it is first asked for. */
export class CodeStore {
  private readonly sourceLines = new SourceLines();
  private readonly families = new Map<MethodDefinition, Family>();
  private readonly codes = new Map<FunctionUnit, Code>();

  constructor(
    private readonly program: { readonly core: CoreTypes; bodyOf(method: MethodDefinition): BoundFunction },
    private readonly isWatched: boolean,
  ) {}

  unitOf(method: MethodDefinition): FunctionUnit {
    const family = this.families.get(method) ?? new Family(method, this.program.bodyOf(method));
    this.families.set(method, family);
    return family.root;
  }

  codeOf(unit: FunctionUnit): Code {
    const code = this.codes.get(unit) ?? emitFunction(this.program.core, unit, this.sourceLines, this.isWatched);
    this.codes.set(unit, code);
    return code;
  }
}
