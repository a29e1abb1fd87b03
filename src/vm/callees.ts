import type { Code } from '../compiler/emit/code';
import type { Instruction } from '../compiler/emit/instruction';
import type { Method } from '../compiler/symbols/method';
import type { Substitution, TypeSymbol } from '../compiler/symbols/types';
import type { NativeCall, NativeResult } from './native';
import type { Routine } from './routine';
import type { DelegateTarget, Value } from './values';

/** Something that can be called, with no type parameter left open. */
export type Callee = Procedure | Native;

/** How a callee wants its receiver. The last two are for a struct's own methods. */
export type ReceiverForm = 'none' | 'reference' | 'value' | 'address';

/** One instantiation of a function's bytecode. */
export class Procedure {
  /** A copy of the code's, in which each `Op.Link` is replaced when it is first reached. */
  readonly instructions: Instruction[];
  /** What one of its frames adds to the call depth. */
  readonly weight: number;

  constructor(
    readonly code: Code,
    readonly substitution: Substitution,
    readonly receiver: ReceiverForm,
  ) {
    this.instructions = [...code.instructions];
    this.weight = 1 + (code.registers.length >> 6);
  }

  close(type: TypeSymbol): TypeSymbol {
    return type.substitute(this.substitution).erased;
  }
}

export type Implementation = (call: NativeCall<unknown>, ...args: Value[]) => NativeResult | Routine<NativeResult>;

export class Native {
  readonly typeArguments: readonly TypeSymbol[];

  constructor(
    readonly method: Method,
    readonly body: Implementation,
    readonly receiver: ReceiverForm,
    /** Its place in a machine's table of `NativeCall`s. */
    readonly id: number,
  ) {
    this.typeArguments = [...method.owner.typeArguments, ...method.typeArguments];
  }
}

/** One entry of a delegate's invocation list. */
export class BoundTarget implements DelegateTarget {
  constructor(
    readonly code: Callee,
    readonly target: Value,
    /** Whether `target` is passed before the arguments. */
    readonly isPassed: boolean,
    /** Passed after the arguments. */
    readonly captures: readonly Value[] = [],
  ) {}
}
