import type { Variable } from '../bound/functions';
import type { Label } from '../bound/statements';
import type { Span } from '../source';
import type { CoreTypes } from '../symbols/core-types';
import { Assembler, type JumpTarget } from './assembler';
import type { Family, FunctionUnit } from './captures';
import type { Handler, VariableInfo } from './code';
import type { Access } from './instruction';
import type { SourceLines } from './source-lines';

export interface Finally {
  readonly entry: JumpTarget;
  readonly register: number;
}

export interface LabelSite {
  readonly target: JumpTarget;
  /** How many `finally` blocks protect it. */
  readonly depth: number;
}

/**
 * What is known while one function is emitted.
 *
 * Each variable keeps a register of its own throughout, because an exception filter runs while the variables of the
 * `try` block, whose `finally` blocks are still to come, must stay as they are. Temporaries last for one statement.
 */
export class Emitter extends Assembler {
  readonly family: Family;
  readonly handlers: Handler[] = [];
  readonly statementStarts: number[] = [];
  readonly variables: VariableInfo[] = [];
  readonly labels = new Map<Label, LabelSite>();
  /** Those that protect the code being emitted, the outermost first. */
  readonly finallies: Finally[] = [];
  /** The registers of the exceptions that the enclosing `catch` blocks hold. */
  readonly caught: number[] = [];
  awaitCount = 0;
  private readonly variableRegisters = new Map<Variable, number>();

  constructor(
    readonly core: CoreTypes,
    readonly unit: FunctionUnit,
    private readonly sourceLines: SourceLines,
  ) {
    super();
    this.family = unit.family;
  }

  registerOf(variable: Variable): number {
    const register = this.variableRegisters.get(variable) ?? this.reserve();
    this.variableRegisters.set(variable, register);
    return register;
  }

  /** Lets one of the binder's temporaries stand for a register that already holds its value. */
  alias(variable: Variable, register: number): void {
    this.variableRegisters.set(variable, register);
  }

  /** Whether its register holds the value itself. */
  isDirect(variable: Variable): boolean {
    return variable.refKind === 'none' && !this.family.livesInCell(variable);
  }

  locate(span: Span): void {
    this.line = this.sourceLines.of(span);
  }

  access(name: string, isVolatile = false): Access | undefined {
    return this.line && { name, isVolatile, isUserCode: true };
  }

  /** Records, for a debugger, variables whose scope began at `start` and ends here. */
  closeScope(variables: readonly Variable[], start: number): void {
    for (const variable of variables) {
      const { name, type } = variable;
      const register = this.registerOf(variable);
      this.variables.push({ name, type, register, isIndirect: !this.isDirect(variable), start, end: this.position });
    }
  }
}
