import type { LibraryType } from '../compiler/symbols/library-type';
import type { Method } from '../compiler/symbols/method';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import type { Machine } from './machine';
import type { Routine } from './routine';
import type { ObjectValue, Value } from './values';

/** The first argument of every TypeScript body. The VM only carries `runtime`; it does not know what it is. */
export interface NativeCall<Runtime> {
  readonly vm: Machine;
  readonly runtime: Runtime;
  /** The member being run, with no type parameter left open. */
  readonly method: Method;
  /** The owner's type arguments, then the method's own. */
  readonly typeArguments: readonly TypeSymbol[];
}

// biome-ignore lint/suspicious/noConfusingVoidType: the body of a void method returns nothing
export type NativeResult = Value | void;

/**
 * After `call` come the receiver, unless the member is static, and then the arguments; a setter's value is last.
 * A struct's receiver is its value, but a member that a struct inherits from a class gets the `Box`.
 * A class's constructor fills in its receiver; a struct's constructor has no receiver and returns the value.
 * A body that must call C# or pause returns a routine, if only on its slow path.
 */
export type NativeBody<Runtime> = (call: NativeCall<Runtime>, ...args: never[]) => NativeResult | Routine<NativeResult>;

/** A library type, with what the VM needs in order to make its values. */
export interface NativeType extends LibraryType {
  /** Makes the object for this class and for every class derived from it, before any constructor runs. */
  readonly allocate?: (type: NamedType, vm: Machine) => ObjectValue;
  /** `default` of a struct that TypeScript represents. Never null. */
  readonly defaultValue?: (type: NamedType, vm: Machine) => Value;
}
