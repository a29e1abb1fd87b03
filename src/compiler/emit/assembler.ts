import type { SourceLine } from '../source';
import type { ConstantValue } from '../symbols/constant';
import type { TypeSymbol } from '../symbols/types';
import { type Extras, Instruction, noRegister, Op, type Unlinked } from './instruction';

/** Where jumps go. It may be placed after the jumps to it are made. */
export class JumpTarget {
  position: number | undefined;
  readonly jumps: Instruction[] = [];
}

/** Collects one function's instructions and hands out its registers. */
export class Assembler {
  readonly instructions: Instruction[] = [];
  readonly lines: (SourceLine | undefined)[] = [];
  readonly registers: ConstantValue[] = [];
  /** The line of the instructions that are added now. */
  line: SourceLine | undefined;
  /** Lowering it frees the temporaries that were taken since it had that value. */
  temporariesInUse = 0;
  private readonly temporaries: number[] = [];
  private readonly constants = new Map<unknown, number>();

  get position(): number {
    return this.instructions.length;
  }

  /** A register that nothing else ever uses. */
  reserve(initial: ConstantValue = null): number {
    return this.registers.push(initial) - 1;
  }

  temporary(): number {
    if (this.temporariesInUse === this.temporaries.length) this.temporaries.push(this.reserve());
    return this.temporaries[this.temporariesInUse++];
  }

  constant(value: ConstantValue): number {
    // A map cannot tell the two zeros apart.
    if (Object.is(value, -0)) return this.reserve(value);
    const register = this.constants.get(value) ?? this.reserve(value);
    this.constants.set(value, register);
    return register;
  }

  /** Gives `a`, which is usually where the result goes. */
  add(op: Op, a: number, b = noRegister, c = noRegister, extras: Extras = {}): number {
    this.instructions.push(new Instruction(op, a, b, c, extras));
    this.lines.push(this.line);
    return a;
  }

  addUnlinked(operand: Unlinked, a: number, b = noRegister, c = noRegister, extras: Extras = {}): number {
    return this.add(Op.Link, a, b, c, { ...extras, operand });
  }

  addTyped(op: Op, type: TypeSymbol, a: number, b = noRegister, c = noRegister, extras: Extras = {}): number {
    return this.addUnlinked({ kind: 'type', op, type }, a, b, c, extras);
  }

  /** With no destination, the value stays where it is. */
  move(destination: number | undefined, source: number): number {
    return destination === undefined || destination === source ? source : this.add(Op.Move, destination, source);
  }

  jump(op: Op, target: JumpTarget, b = noRegister, c = noRegister): void {
    this.add(op, target.position ?? 0, b, c);
    target.jumps.push(this.instructions[this.position - 1]);
  }

  place(target: JumpTarget): void {
    target.position = this.position;
    for (const jump of target.jumps) jump.a = this.position;
  }
}
