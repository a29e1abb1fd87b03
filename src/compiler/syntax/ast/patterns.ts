import type { Expression } from './expressions';
import type { ErrorNode, Identifier, Node } from './node';
import type { TypeSyntax } from './types';

/** What a declaration introduces: `x`, `_` or `(a, (b, _))`. */
export type Designation =
  | (Node & { readonly kind: 'single'; readonly name: Identifier })
  | (Node & { readonly kind: 'discard' })
  | (Node & { readonly kind: 'parenthesized'; readonly elements: readonly Designation[] });

export interface DiscardPattern extends Node {
  readonly kind: 'discardPattern';
}

/** A constant, or a bare `name` or `memberAccess` that only binding can tell from a type: `is Colour.Red`, `is Shape`. */
export interface ConstantPattern extends Node {
  readonly kind: 'constantPattern';
  readonly value: Expression;
}

/** `int`, `string[]`, or any type followed by a designation: `Shape shape`. */
export interface TypePattern extends Node {
  readonly kind: 'typePattern';
  readonly type: TypeSyntax;
  readonly designation?: Designation;
}

export interface VarPattern extends Node {
  readonly kind: 'varPattern';
  readonly designation: Designation;
}

export interface RelationalPattern extends Node {
  readonly kind: 'relationalPattern';
  readonly operator: '<' | '<=' | '>' | '>=';
  readonly value: Expression;
}

export interface NotPattern extends Node {
  readonly kind: 'notPattern';
  readonly pattern: Pattern;
}

export interface BinaryPattern extends Node {
  readonly kind: 'binaryPattern';
  readonly operator: 'and' | 'or';
  readonly left: Pattern;
  readonly right: Pattern;
}

export interface Subpattern extends Node {
  /** The names before the colon: two for `Address.City: "Oslo"`, none for a bare positional pattern. */
  readonly path: readonly Identifier[];
  readonly pattern: Pattern;
}

/** `Point(0, var y) { Length: > 1 } point`; it has a positional part, a property part or both. */
export interface RecursivePattern extends Node {
  readonly kind: 'recursivePattern';
  readonly type?: TypeSyntax;
  readonly positional?: readonly Subpattern[];
  readonly properties?: readonly Subpattern[];
  readonly designation?: Designation;
}

export interface ListPattern extends Node {
  readonly kind: 'listPattern';
  readonly elements: readonly Pattern[];
  readonly designation?: Designation;
}

export interface SlicePattern extends Node {
  readonly kind: 'slicePattern';
  readonly pattern?: Pattern;
}

/** Parentheses around a pattern leave no node. */
export type Pattern =
  | DiscardPattern
  | ConstantPattern
  | TypePattern
  | VarPattern
  | RelationalPattern
  | NotPattern
  | BinaryPattern
  | RecursivePattern
  | ListPattern
  | SlicePattern
  | ErrorNode;
