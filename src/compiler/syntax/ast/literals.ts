import type { Expression } from './expressions';
import type { Node } from './node';

export type LiteralValue =
  | { readonly type: 'null' }
  | { readonly type: 'bool'; readonly value: boolean }
  /** Never negative: `-2147483648` is a minus applied to a `uint` literal without a suffix. */
  | { readonly type: 'int' | 'uint' | 'long' | 'ulong'; readonly value: bigint; readonly hasSuffix: boolean }
  /** A `float` is already rounded to single precision. */
  | { readonly type: 'float' | 'double'; readonly value: number }
  /** The text without `_` or suffix, so that the scale survives: `1.50`, `.5`, `1e3`. */
  | { readonly type: 'decimal'; readonly value: string }
  /** A UTF-16 code unit. */
  | { readonly type: 'char'; readonly value: number }
  | { readonly type: 'string' | 'utf8'; readonly value: string };

export interface LiteralExpression extends Node {
  readonly kind: 'literal';
  readonly literal: LiteralValue;
}

export interface Interpolation extends Node {
  readonly value: Expression;
  readonly alignment?: Expression;
  readonly format?: string;
}

export interface InterpolatedString extends Node {
  readonly kind: 'interpolatedString';
  /** Text is decoded: escapes are resolved and doubled braces are single. */
  readonly parts: readonly (string | Interpolation)[];
}
