import type { Method } from '../symbols/method';
import type { NamedType, TypeSymbol } from '../symbols/types';
import type { FunctionUnit } from './captures';

/**
 * `a`, `b`, `c` and `args` name registers unless a comment says otherwise. A result goes to `a`, and a jump goes to the
 * instruction numbered `a`. Constants live in registers too.
 */
export enum Op {
  /** Stands for an instruction that mentions a type or a method. The VM replaces it when it first gets there. */
  Link,
  Move,

  Jump,
  JumpIfTrue,
  JumpIfFalse,
  /** Compares anything but decimals. */
  JumpIfSame,
  JumpUnlessSame,
  /** These compare JavaScript numbers. The `Unless` forms exist because of NaN. */
  JumpIfEqual,
  JumpUnlessEqual,
  JumpIfLess,
  JumpUnlessLess,
  JumpIfAtMost,
  JumpUnlessAtMost,

  AddInt,
  SubtractInt,
  MultiplyInt,
  DivideInt,
  RemainderInt,
  AndInt,
  XorInt,
  AddDouble,
  SubtractDouble,
  MultiplyDouble,
  DivideDouble,
  /** The operand is the function to apply. */
  Unary,
  Binary,

  /** `a` is the value loaded or stored, `b` what holds it, and `c` a field's slot or the register of an index. */
  LoadField,
  StoreField,
  LoadStatic,
  StoreStatic,
  LoadElement,
  StoreElement,
  LoadCell,
  StoreCell,
  LoadRef,
  StoreRef,

  /** `b` is a receiver that must not be null, or `noRegister`. */
  CallCode,
  CallNative,
  CallVirtual,
  CallDelegate,
  Return,

  Throw,
  /** Keeps the next instruction's number in `b` and jumps. */
  EnterFinally,
  /** Goes on with whatever `b` says was interrupted. */
  EndFinally,
  /** Suspends with `b`. The coroutine resumes at `a`, or at the next instruction if it is disposed. */
  Await,
  Yield,
  /** Runs the static constructor if it is due. */
  Initialize,

  StaticAddress,
  ThreadStaticAddress,
  RegisterAddress,
  /** Of a new variable that holds `b`. */
  TemporaryAddress,
  /** `b` is an object. */
  FieldAddress,
  /** `b` is the address of a struct. */
  StructFieldAddress,
  ElementAddress,
  /** Turns the indices `args` of the array `b` into a position among its items. */
  FlattenIndex,
  /** Checks that the array `b` can hold `a`, at index `c`. */
  CheckElement,
  /** Checks that the elements of the array `b` have exactly the operand's type. */
  CheckArrayType,

  /** Refuses to compare `b` and `c` by reference if they are equal strings, which have no identity here. */
  CheckIdentity,
  /** Like `Binary`, but charged for what they cost. */
  DecimalBinary,
  CompareStrings,
  Concatenate,
  Default,
  NewCell,
  NewObject,
  /** `args` are the lengths. */
  NewArray,
  /** Copies `args` into the new array `b`. */
  FillArray,
  /** `args` are what it captures. */
  NewClosure,
  NewDelegate,
  /** Gives the frame's registers to a coroutine that begins at the instruction numbered `b`. */
  NewCoroutine,
  Box,
  /** Boxes what the address `b` holds. */
  BoxRef,
  Cast,
  TypeTest,

  /** Tells the watcher of a `WatchPoint`, whose value is in `a`. It is only in watched code, and counts as no step. */
  Watch,
}

export const noRegister = -1;

/** How a read or write of shared memory is described to whoever watches for races. */
export interface Access {
  /** As the source spells it: `visits`, `results[]`. */
  readonly name: string;
  readonly isVolatile: boolean;
  /** False in library code. */
  readonly isUserCode: boolean;
  /** The variable holds a struct, and only this field of it is used: its slot, after those of the structs around it. */
  readonly part?: readonly number[];
}

/** The one field that is wanted of a struct that is being read. */
export type FieldRead = Required<Pick<Access, 'part' | 'isVolatile'>>;

/** The operand of `Op.Watch`. */
export type WatchPoint =
  /** A statement is about to run. */
  | { readonly kind: 'statement'; readonly isFirst: boolean }
  /** The value has been read from, or written to, a variable that threads can share. */
  | { readonly kind: 'accessed'; readonly access: Access; readonly isWrite: boolean; readonly type: TypeSymbol }
  /** The awaiter was complete, so the `await` goes straight on. */
  | { readonly kind: 'awaited' }
  /** A `catch` block has taken the exception. */
  | { readonly kind: 'caught' };

/** The method to run, as far as it is known while type parameters are open. */
export interface MethodReference {
  readonly method: Method;
  /** Exactly this method, whatever overrides it. */
  readonly isExact: boolean;
  /** The type parameter whose argument decides which method it is. */
  readonly through: TypeSymbol | undefined;
}

export interface FunctionReference {
  readonly unit: FunctionUnit;
  readonly typeArguments: readonly TypeSymbol[];
}

/** The operand of `Op.Link`. */
export type Unlinked =
  | { readonly kind: 'type'; readonly op: Op; readonly type: TypeSymbol }
  | ({ readonly kind: 'call' } & MethodReference)
  | ({ readonly kind: 'localCall' } & FunctionReference)
  | ({ readonly kind: 'delegate'; readonly type: NamedType } & MethodReference)
  | ({ readonly kind: 'closure'; readonly type: NamedType } & FunctionReference)
  /** Turns the address of a value of a type parameter into the receiver that the method turns out to need. */
  | { readonly kind: 'receiver'; readonly type: TypeSymbol; readonly method: Method };

export interface Extras {
  readonly args?: readonly number[];
  readonly operand?: unknown;
  readonly access?: Access;
}

const noArguments: readonly number[] = [];

/** All instructions have one shape, which keeps the dispatch loop fast. */
export class Instruction {
  readonly args: readonly number[];
  /** Its type follows from `op`. */
  readonly operand: unknown;
  /** Absent where no other thread can interfere, and in library code. */
  readonly access: Access | undefined;

  constructor(
    readonly op: Op,
    /** A jump's is filled in once its target is placed. */
    public a: number,
    readonly b: number,
    readonly c: number,
    extras: Extras,
  ) {
    this.args = extras.args ?? noArguments;
    this.operand = extras.operand;
    this.access = extras.access;
  }
}
