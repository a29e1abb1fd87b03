/**
 * Expressions after binding. Every name, overload and conversion is decided, and C#'s many forms are reduced to a few:
 * patterns, initializers, lifted operators, queries and the like arrive as sequences and conditionals over temporaries.
 */
import type { Span } from '../source';
import type { ConstantValue } from '../symbols/constant';
import type { FieldDefinition, NumericKeyword, PropertyDefinition, RefKind } from '../symbols/definitions';
import type { Method } from '../symbols/method';
import type { ArrayType, NamedType, TypeSymbol } from '../symbols/types';
import type { BoundFunction, Variable } from './functions';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly type: TypeSymbol;
  readonly span: Span;
}

export type BoundExpression =
  | Place
  | Literal
  | Node<'default'>
  | AddressOf
  | Assign
  | Update
  | Call
  | New
  | NewArray
  | Lambda
  | MethodDelegate
  | Convert
  | Unary
  | Binary
  | Logical
  | Conditional
  | IsNull
  | TypeTest
  | Sequence
  | ThrowExpression
  | Await
  | Invalid;

/** What can be assigned to. All but a property are variables. */
export type Place = VariableUse | Node<'this'> | FieldUse | Element | PropertyUse | Dereference;

/** A constant expression, folded. */
export interface Literal extends Node<'literal'> {
  readonly value: ConstantValue;
}

/** A by-reference variable stands for the variable that it refers to. */
export interface VariableUse extends Node<'variable'> {
  readonly variable: Variable;
}

export interface FieldUse extends Node<'field'> {
  readonly receiver: BoundExpression | undefined;
  readonly owner: NamedType;
  readonly field: FieldDefinition;
}

/** Each index is an `int`, `uint`, `long` or `ulong`. */
export interface Element extends Node<'element'> {
  readonly array: BoundExpression;
  readonly indices: readonly BoundExpression[];
}

/** How a member is reached. */
interface Dispatch {
  /**
   * A struct is not boxed. If it is a writable variable, the member may change it in place; the binder wraps one that
   * must not change in an identity `Convert`, which is a value.
   */
  readonly receiver: BoundExpression | undefined;
  /** Through `base`: exactly this method runs. */
  readonly isBase?: boolean;
  /** For a static abstract member, the type parameter through which it is named. */
  readonly constrainedTo?: TypeSymbol;
}

/** A property or indexer that returns by value. */
export interface PropertyUse extends Node<'property'>, Dispatch {
  readonly property: PropertyDefinition;
  readonly getter: Method | undefined;
  readonly setter: Method | undefined;
  readonly args: readonly BoundExpression[];
}

/** The variable that a call returns by reference. */
export interface Dereference extends Node<'dereference'> {
  readonly call: Call;
}

/** A reference, as an argument, a returned value or the right side of a rebinding. With `in`, it may be to a value. */
export interface AddressOf extends Node<'addressOf'> {
  readonly operand: BoundExpression;
  readonly refKind: Exclude<RefKind, 'none'>;
}

/** Evaluates the target's parts, then the value, then stores. Gives the value. */
export interface Assign extends Node<'assign'> {
  readonly target: Place;
  readonly value: BoundExpression;
  /** Makes a by-reference variable refer to something else; `value` is then an `AddressOf`. */
  readonly rebinds?: boolean;
}

/** `+=`, `++` and their kin: evaluates the target's parts once, reads it into `current`, and stores `value`. */
export interface Update extends Node<'update'> {
  readonly target: Place;
  readonly current: Variable;
  readonly value: BoundExpression;
  readonly gives: 'old' | 'new';
  /** `??=`: when `current` is not null, gives it, and neither evaluates nor stores `value`. */
  readonly onlyIfNull?: boolean;
}

/** Also invokes a delegate (its `Invoke`), a local function (no receiver) or another constructor (on `this`). */
export interface Call extends Node<'call'>, Dispatch {
  readonly method: Method;
  /** One for each parameter, evaluated in order. */
  readonly args: readonly BoundExpression[];
}

export interface New extends Node<'new'> {
  readonly method: Method;
  readonly args: readonly BoundExpression[];
}

export interface NewArray extends Node<'newArray'> {
  readonly type: ArrayType;
  readonly lengths: readonly BoundExpression[];
  /** All of them, row by row. */
  readonly items: readonly BoundExpression[] | undefined;
}

export interface Lambda extends Node<'lambda'> {
  readonly function: BoundFunction;
}

/** A static method with a receiver is an extension method, closed over its first argument. */
export interface MethodDelegate extends Node<'methodDelegate'>, Dispatch {
  readonly method: Method;
}

/**
 * - `identity`: the representation stays (up a hierarchy, to `T?`, between an enum and its underlying type).
 * - `numeric`: between numeric or enum types, neither of them nullable.
 * - `box`: from a value type or type parameter to a reference type.
 * - `cast`: from a reference, checked at run time, unboxing if the target turns out to be a value type.
 */
export interface Convert extends Node<'convert'> {
  readonly conversion: 'identity' | 'numeric' | 'box' | 'cast';
  readonly operand: BoundExpression;
  readonly checked?: boolean;
}

/** The types that built-in arithmetic works in. */
export type Arithmetic = Extract<NumericKeyword, 'int' | 'uint' | 'long' | 'ulong' | 'float' | 'double' | 'decimal'>;

export type UnaryOperator = '-' | '~' | '!';

export interface Unary extends Node<'unary'> {
  readonly operator: UnaryOperator;
  readonly operands: Arithmetic | 'bool';
  readonly operand: BoundExpression;
  readonly checked?: boolean;
}

export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>' | ComparisonOperator;

/** A shift's count is an `int`. Strings have `+`, which reads null as empty, and equality; references have equality. */
export interface Binary extends Node<'binary'> {
  readonly operator: BinaryOperator;
  readonly operands: Arithmetic | 'bool' | 'string' | 'reference';
  readonly left: BoundExpression;
  readonly right: BoundExpression;
  readonly checked?: boolean;
}

export interface Logical extends Node<'logical'> {
  readonly operator: '&&' | '||';
  readonly left: BoundExpression;
  readonly right: BoundExpression;
}

/** Its type may be `void`. */
export interface Conditional extends Node<'conditional'> {
  readonly condition: BoundExpression;
  readonly whenTrue: BoundExpression;
  readonly whenFalse: BoundExpression;
}

/** Of a reference, a nullable value or a type parameter. */
export interface IsNull extends Node<'isNull'> {
  readonly operand: BoundExpression;
}

/** The operand is a reference. */
export interface TypeTest extends Node<'typeTest'> {
  readonly operand: BoundExpression;
  readonly tested: TypeSymbol;
}

/** Evaluates `effects` in order, then gives `value`. */
export interface Sequence extends Node<'sequence'> {
  readonly effects: readonly BoundExpression[];
  readonly value: BoundExpression;
}

export interface ThrowExpression extends Node<'throw'> {
  readonly exception: BoundExpression;
}

/** Stores `getAwaiter` in `awaiter`, suspends unless `isCompleted`, and gives `getResult`. */
export interface Await extends Node<'await'> {
  readonly awaiter: Variable;
  readonly getAwaiter: BoundExpression;
  readonly isCompleted: BoundExpression;
  readonly getResult: BoundExpression;
}

/** Stands where a diagnostic was reported. It never reaches the emitter. */
export interface Invalid extends Node<'invalid'> {
  /** What could still be bound, so that flow analysis sees the variables in it as used and assigned. */
  readonly parts: readonly BoundExpression[];
}
