import type { SourceLine } from '../source';
import type { ConstantValue } from '../symbols/constant';
import type { TypeSymbol } from '../symbols/types';
import type { FunctionUnit } from './captures';
import type { Instruction } from './instruction';

/** The bytecode of one function, with its type parameters still open. */
export interface Code {
  readonly unit: FunctionUnit;
  readonly name: string;
  readonly instructions: readonly Instruction[];
  /** What a new frame's registers hold. The receiver, the arguments and the captures go into the first ones. */
  readonly registers: readonly ConstantValue[];
  /** Inner ones come before those that enclose them. */
  readonly handlers: readonly Handler[];
  /** One for each instruction; absent in library code. */
  readonly lines: readonly (SourceLine | undefined)[];
  /** Empty unless the program is watched. */
  readonly variables: readonly VariableInfo[];
  readonly isAsync: boolean;
  /** Never preempted. An event's own accessors are, in .NET, a loop around a compare-and-swap. */
  readonly isAtomic: boolean;
  /** The register of the `[EnumeratorCancellation]` parameter. */
  readonly cancellationRegister: number | undefined;
}

/** Protects the instructions from `start` up to, but not including, `end`. */
export interface Handler {
  readonly kind: 'catch' | 'finally';
  readonly start: number;
  readonly end: number;
  readonly entry: number;
  /** Receives the exception, or for `finally`, what to go on with afterwards. */
  readonly register: number;
  /** What a `catch` takes; everything, if absent. */
  readonly type?: TypeSymbol;
  /** Where the code of a `when` clause begins. It returns its verdict. */
  readonly filter?: number;
}

/** Where a debugger finds one of the user's variables. */
export interface VariableInfo {
  readonly name: string;
  readonly type: TypeSymbol;
  readonly register: number;
  /** The register holds a cell or another reference to the variable. */
  readonly isIndirect: boolean;
  /** The instructions in which it is in scope and may have a value. */
  readonly start: number;
  readonly end: number;
  /** Sorts variables as the source declares them. */
  readonly order: number;
}
