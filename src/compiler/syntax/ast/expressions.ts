import type { Attribute, Parameter } from './declarations';
import type { InterpolatedString, LiteralExpression } from './literals';
import type { ErrorNode, Identifier, Node } from './node';
import type { Designation, Pattern } from './patterns';
import type { QueryExpression } from './queries';
import type { Block } from './statements';
import type { NameSyntax, PredefinedType, ReturnRefKind, TypeSyntax } from './types';

export interface Argument extends Node {
  readonly name?: Identifier;
  readonly refKind: 'none' | 'ref' | 'out' | 'in';
  readonly value: Expression;
}

export interface ThisExpression extends Node {
  readonly kind: 'this';
}

export interface BaseExpression extends Node {
  readonly kind: 'base';
}

export interface ParenthesizedExpression extends Node {
  readonly kind: 'parenthesized';
  readonly operand: Expression;
}

export interface TupleExpression extends Node {
  readonly kind: 'tuple';
  readonly elements: readonly Argument[];
}

/** `out var x`, `var (a, b)`, or an element of `(int a, var b) = ...`. */
export interface DeclarationExpression extends Node {
  readonly kind: 'declaration';
  readonly type: TypeSyntax;
  readonly designation: Designation;
}

export interface MemberAccess extends Node {
  readonly kind: 'memberAccess';
  readonly target: Expression;
  readonly member: NameSyntax;
}

/** Also `nameof(x)`, whose target is the name `nameof`. */
export interface Invocation extends Node {
  readonly kind: 'invocation';
  readonly target: Expression;
  readonly arguments: readonly Argument[];
}

export interface ElementAccess extends Node {
  readonly kind: 'elementAccess';
  readonly target: Expression;
  readonly arguments: readonly Argument[];
}

/**
 * `a?.b.c()`: `whenNotNull` is the rest of the chain, with a `conditionalReceiver` where the value of `a` goes.
 * In `a?.b = c` it is the assignment.
 */
export interface ConditionalAccess extends Node {
  readonly kind: 'conditionalAccess';
  readonly target: Expression;
  readonly operatorToken: Node;
  readonly whenNotNull: Expression;
}

/** Empty, and placed at the `.` or `[` after the `?`. */
export interface ConditionalReceiver extends Node {
  readonly kind: 'conditionalReceiver';
}

export interface UnaryExpression extends Node {
  readonly kind: 'unary';
  readonly operator: '+' | '-' | '!' | '~';
  readonly operand: Expression;
}

export interface IncrementExpression extends Node {
  readonly kind: 'increment';
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

/** `await x`, `^x`, `x!`, `ref x` and `throw x`. */
export interface OperandExpression<Kind extends string> extends Node {
  readonly kind: Kind;
  readonly operand: Expression;
}

export type AwaitExpression = OperandExpression<'await'>;

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type BinaryOperator = ArithmeticOperator | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||' | '??';

export interface BinaryExpression extends Node {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly operatorToken: Node;
  readonly left: Expression;
  readonly right: Expression;
}

export interface AssignmentExpression extends Node {
  readonly kind: 'assignment';
  /** `+` for `+=`; absent for `=`. */
  readonly operator?: ArithmeticOperator | '??';
  readonly operatorToken: Node;
  readonly left: Expression;
  readonly right: Expression;
}

export interface ConditionalExpression extends Node {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface RangeExpression extends Node {
  readonly kind: 'range';
  readonly from?: Expression;
  readonly to?: Expression;
}

export interface CastExpression extends Node {
  readonly kind: 'cast';
  readonly type: TypeSyntax;
  readonly operand: Expression;
}

export interface AsExpression extends Node {
  readonly kind: 'as';
  readonly operand: Expression;
  readonly type: TypeSyntax;
}

export interface IsExpression extends Node {
  readonly kind: 'is';
  readonly operand: Expression;
  readonly pattern: Pattern;
}

export interface SwitchArm extends Node {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly value: Expression;
}

export interface SwitchExpression extends Node {
  readonly kind: 'switchExpression';
  readonly operand: Expression;
  readonly keyword: Node;
  readonly arms: readonly SwitchArm[];
}

export interface WithExpression extends Node {
  readonly kind: 'with';
  readonly operand: Expression;
  readonly initializer: ObjectInitializer;
}

export interface TypeOperatorExpression<Kind extends string> extends Node {
  readonly kind: Kind;
  readonly type: TypeSyntax;
}

export interface DefaultExpression extends Node {
  readonly kind: 'default';
  readonly type?: TypeSyntax;
}

export interface CheckedExpression extends Node {
  readonly kind: 'checked';
  readonly isChecked: boolean;
  readonly operand: Expression;
}

/** `Name = value` or `[index] = value`. A nested initializer fills the member's existing object. */
export interface MemberInitializer extends Node {
  readonly target:
    | (Node & { readonly kind: 'member'; readonly name: Identifier })
    | (Node & { readonly kind: 'index'; readonly arguments: readonly Argument[] });
  readonly value: Expression | ObjectInitializer | CollectionInitializer;
}

/** Empty braces are an object initializer. */
export interface ObjectInitializer extends Node {
  readonly kind: 'objectInitializer';
  readonly members: readonly MemberInitializer[];
}

export interface CollectionInitializer extends Node {
  readonly kind: 'collectionInitializer';
  /** One call of `Add` each: `x`, or `{ key, value }`. */
  readonly elements: readonly (Node & { readonly arguments: readonly Expression[] })[];
}

export interface ObjectCreation extends Node {
  readonly kind: 'objectCreation';
  /** Absent in `new()`. */
  readonly type?: TypeSyntax;
  readonly arguments: readonly Argument[];
  readonly initializer?: ObjectInitializer | CollectionInitializer;
}

/** `{ 1, 2 }`: after an array creation, as a variable's initializer, or nested in another. */
export interface ArrayInitializer extends Node {
  readonly kind: 'arrayInitializer';
  readonly elements: readonly Expression[];
}

export interface ArrayCreation extends Node {
  readonly kind: 'arrayCreation';
  /** `int[]` in `new int[3][]`; absent in `new[] { ... }`. */
  readonly elementType?: TypeSyntax;
  readonly rank: number;
  /** Empty, or one for each dimension. */
  readonly sizes: readonly Expression[];
  readonly initializer?: ArrayInitializer;
  readonly isStackAlloc: boolean;
}

export interface AnonymousObjectCreation extends Node {
  readonly kind: 'anonymousObject';
  readonly members: readonly (Node & { readonly name?: Identifier; readonly value: Expression })[];
}

export interface CollectionExpression extends Node {
  readonly kind: 'collection';
  readonly elements: readonly (Node & { readonly isSpread: boolean; readonly value: Expression })[];
}

/** A lambda, or an anonymous method: `delegate (int x) { ... }`. */
export interface LambdaExpression extends Node {
  readonly kind: 'lambda';
  readonly attributes: readonly Attribute[];
  readonly isAsync: boolean;
  readonly isStatic: boolean;
  readonly isAnonymousMethod: boolean;
  readonly returnType?: TypeSyntax;
  readonly refKind: ReturnRefKind;
  /** Absent in `delegate { ... }`, which suits any parameter list. */
  readonly parameters?: readonly LambdaParameter[];
  /** The `=>`, or the `delegate` keyword: where Roslyn reports most of what concerns the whole function. */
  readonly arrow: Node;
  readonly body: Block | Expression;
}

export interface LambdaParameter extends Omit<Parameter, 'type'> {
  readonly type?: TypeSyntax;
}

/** `field` in an accessor and the discard `_` are ordinary names. */
export type Expression =
  | LiteralExpression
  | InterpolatedString
  | NameSyntax
  | PredefinedType
  | ThisExpression
  | BaseExpression
  | ParenthesizedExpression
  | TupleExpression
  | DeclarationExpression
  | MemberAccess
  | Invocation
  | ElementAccess
  | ConditionalAccess
  | ConditionalReceiver
  | UnaryExpression
  | IncrementExpression
  | AwaitExpression
  | OperandExpression<'fromEnd'>
  | OperandExpression<'nullForgiving'>
  | OperandExpression<'ref'>
  | OperandExpression<'throwExpression'>
  | BinaryExpression
  | AssignmentExpression
  | ConditionalExpression
  | RangeExpression
  | CastExpression
  | AsExpression
  | IsExpression
  | SwitchExpression
  | WithExpression
  | TypeOperatorExpression<'typeof'>
  | TypeOperatorExpression<'sizeof'>
  | DefaultExpression
  | CheckedExpression
  | ObjectCreation
  | ArrayCreation
  | ArrayInitializer
  | AnonymousObjectCreation
  | CollectionExpression
  | LambdaExpression
  | QueryExpression
  | ErrorNode;
