import type { Variable } from '../bound/functions';
import type { Label } from '../bound/statements';
import type { Span } from '../source';
import type { CoreTypes } from '../symbols/core-types';
import { Assembler, type JumpTarget } from './assembler';
import type { Family, FunctionUnit } from './captures';
import type { Handler, VariableInfo } from './code';
import { type Access, type FieldRead, noRegister, Op, type WatchPoint } from './instruction';
import { mayWrite } from './may-write';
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
  readonly variables: VariableInfo[] = [];
  readonly labels = new Map<Label, LabelSite>();
  /** Those that protect the code being emitted, the outermost first. */
  readonly finallies: Finally[] = [];
  /** The registers of the exceptions that the enclosing `catch` blocks hold. */
  readonly caught: number[] = [];
  awaitCount = 0;
  statementCount = 0;
  private readonly variableRegisters = new Map<Variable, number>();

  constructor(
    readonly core: CoreTypes,
    readonly unit: FunctionUnit,
    private readonly sourceLines: SourceLines,
    private readonly isWatched: boolean,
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

  access(name: string, only?: FieldRead, isVolatile = false): Access | undefined {
    return this.line && { name, isVolatile: only?.isVolatile ?? isVolatile, isUserCode: true, part: only?.part };
  }

  /** Adds nothing to library code, or to a program that nobody steps through. */
  watch(point: WatchPoint, value = noRegister): void {
    if (this.isWatched && this.line) this.add(Op.Watch, value, noRegister, noRegister, { operand: point });
  }

  /** Records, for a debugger, variables whose scope began at `start` and ends here. */
  closeScope(variables: readonly Variable[], start: number, areAssigned = true): void {
    if (!this.isWatched) return;
    for (const variable of variables) {
      const { name, type, span } = variable;
      if (variable.origin === 'temporary' || span.file.role === 'library') continue;
      const register = this.registerOf(variable);
      const isIndirect = !this.isDirect(variable);
      const first = areAssigned ? start : this.afterFirstWrite(register, start);
      this.variables.push({ name, type, register, isIndirect, start: first, end: this.position, order: span.start });
    }
  }

  /** Until then a local's register holds nothing, or what it held in the loop's last round. */
  private afterFirstWrite(register: number, start: number): number {
    for (let position = start; position < this.position; position++) {
      if (mayWrite(this.instructions[position], register)) return position + 1;
    }
    return this.position;
  }
}
