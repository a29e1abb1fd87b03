import type { Decimal } from '../compiler/numerics/decimal';
import type { SourceLine } from '../compiler/source';
import type { ArrayType, NamedType } from '../compiler/symbols/types';

/**
 * A C# value. It does not say what its type is unless it is a reference, so code that holds a `T` also holds `T`'s type.
 *
 * | C# | Held as |
 * |---|---|
 * | `bool`, `string` | boolean, string |
 * | `char`, `float`, `double`, integers up to 32 bits | number |
 * | `long`, `ulong` | bigint |
 * | an enum | its underlying integer |
 * | `T?` | null, or the `T` |
 * | a struct with C# fields | `StructValue` |
 * | a library struct | what its declaration chooses: a number, a bigint or a `NativeStruct` |
 * | any of those as `object` or an interface | `Box` |
 * | a `ref`, `out` or `in` argument | `Ref` |
 *
 * Every struct value is immutable, so it can be stored and passed without copying. Writing to a struct's field
 * replaces the whole struct in the variable that holds it.
 */
export type Value =
  null | boolean | number | bigint | string | Decimal | StructValue | NativeStruct | ObjectValue | ArrayValue | Ref;

/** What a variable of a reference type holds, when it is not null. */
export type Reference = string | ObjectValue | ArrayValue | Box;

/** A variable. */
export abstract class Ref {
  abstract get(): Value;
  abstract set(value: Value): void;
}

/** A variable that lives by itself, such as a captured local. */
export class Cell extends Ref {
  constructor(public value: Value) {
    super();
  }

  get(): Value {
    return this.value;
  }

  set(value: Value): void {
    this.value = value;
  }
}

/** A value type's value on the heap. `type` is never `Nullable<T>`. */
export class Box extends Cell {
  constructor(
    readonly type: NamedType,
    value: Value,
  ) {
    super(value);
  }
}

export class StructValue {
  constructor(
    readonly type: NamedType,
    readonly fields: readonly Value[],
  ) {}
}

/** The base of a library struct that TypeScript represents. Instances are immutable. */
export abstract class NativeStruct {
  /** Keeps other objects from passing for one. */
  declare private readonly isNativeStruct: true;
}

/** Shared, because an object that has no fields never writes to it. */
const noFields: Value[] = [];

/** An instance of a class. A library class that keeps its state in TypeScript extends this. */
export class ObjectValue {
  /** The fields that are declared in C#, those of base classes first. `Machine.allocate` fills it. */
  declare fields: Value[];
  declare readonly type: NamedType;

  // Assigned, not defined as class fields: a definition that is shared by this many subclasses is slow.
  constructor(type: NamedType) {
    this.type = type;
    this.fields = noFields;
  }
}

export class ExceptionValue extends ObjectValue {
  /** As given to the constructor; null selects the type's default text. */
  message: string | null = null;
  inner: ExceptionValue | null = null;
  /** The line of user code that first threw it, or that called the library member that did. */
  thrownAt: SourceLine | undefined;
}

export class ArrayValue {
  constructor(
    readonly type: ArrayType,
    /** Row by row, if it has several dimensions. */
    readonly items: Value[],
    readonly lengths: readonly number[] = [items.length],
  ) {}
}

/** One entry of a delegate's invocation list. Two entries are equal when both their parts are `===`. */
export interface DelegateTarget {
  /** What to run; only the VM looks into it. */
  readonly code: object;
  /** The receiver, or the closure. */
  readonly target: unknown;
}

export class DelegateValue extends ObjectValue {
  constructor(
    type: NamedType,
    readonly targets: readonly DelegateTarget[],
  ) {
    super(type);
  }
}
