import type { BoundExpression, Place } from '../bound/expressions';
import type { Span } from '../source';
import type { EventDefinition } from '../symbols/definitions';
import { displayType } from '../symbols/display';
import type { Method } from '../symbols/method';
import type { Namespace } from '../symbols/scope';
import { containsError } from '../symbols/type-facts';
import type { NamedType, TupleNames, TypeSymbol } from '../symbols/types';
import type { Identifier } from '../syntax/ast';
import type { UnboundLambda } from './expressions/unbound-lambda';

interface Deferred<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
  readonly type?: undefined;
}

/** A method that lookup found. */
export interface Candidate {
  readonly method: Method;
  /** The type that first declared it, which for an override is a base of its owner. */
  readonly introducedBy: NamedType;
}

export interface MethodGroup extends Deferred<'methodGroup'> {
  readonly name: Identifier;
  readonly candidates: readonly Candidate[];
  readonly typeArguments: readonly TypeSymbol[];
  /** How it was named: through a value, through a type, by itself, or by a name that is both a value and its type. */
  readonly through: 'value' | 'type' | 'name' | 'valueOrType';
  readonly receiver: BoundExpression | undefined;
  /** The type that was searched. */
  readonly container: TypeSymbol;
  readonly isBase?: boolean;
  /** Whether lookup passed over a property or field of this name, because it cannot be called. */
  readonly nonInvocable?: string;
}

export interface TupleLiteral extends Omit<Deferred<'tupleLiteral'>, 'type'> {
  readonly type: NamedType | undefined;
  readonly elements: readonly Operand[];
  readonly names: TupleNames;
}

/** A conditional or switch expression whose arms have no common type. */
export interface Branches extends Deferred<'branches'> {
  readonly arms: readonly Operand[];
  build(arms: readonly BoundExpression[], type: TypeSymbol): BoundExpression;
  reportNoType(): void;
}

/** `new()` or a `throw` expression: it converts to any type. */
export interface Adaptable extends Deferred<'targetTypedNew' | 'throwOperand'> {
  adapt(type: TypeSymbol): BoundExpression;
}

export interface CollectionElement {
  readonly operand: Operand;
  /** For a spread, the type of its items. */
  readonly spreads: TypeSymbol | undefined;
}

export interface CollectionLiteral extends Deferred<'collectionLiteral'> {
  readonly elements: readonly CollectionElement[];
}

/** `var x` or `_`, as an `out` argument or in a deconstruction. */
export interface ImplicitVariable extends Deferred<'implicitVariable'> {
  declare(type: TypeSymbol): Place;
}

/** An expression that becomes a `BoundExpression` only when it is converted, because its target gives it its meaning. */
export type DeferredOperand =
  | Deferred<'null'>
  | Deferred<'defaultLiteral'>
  | UnboundLambda
  | MethodGroup
  | TupleLiteral
  | Branches
  | Adaptable
  | CollectionLiteral
  | ImplicitVariable;

export type Operand = BoundExpression | DeferredOperand;

export interface TypeMeaning {
  readonly kind: 'type';
  readonly type: TypeSymbol;
}

export interface EventMeaning {
  readonly kind: 'event';
  readonly span: Span;
  readonly name: Identifier;
  readonly receiver: BoundExpression | undefined;
  readonly owner: NamedType;
  readonly event: EventDefinition;
  readonly isBase: boolean;
}

/** What a piece of expression syntax stands for. */
export type Meaning = Operand | TypeMeaning | Namespace | EventMeaning;

export function isDeferred(operand: Operand): operand is DeferredOperand {
  return operand.type === undefined || operand.kind === 'tupleLiteral';
}

/** Whether a diagnostic about it was already reported, so that another would only be noise. */
export function isFaulty(operand: Operand): boolean {
  if (operand.kind === 'tupleLiteral') return operand.elements.some(isFaulty);
  return operand.type !== undefined && containsError(operand.type);
}

export function boundParts(operands: readonly (Operand | undefined)[]): BoundExpression[] {
  return operands.flatMap((operand) => {
    if (operand?.kind === 'tupleLiteral') return boundParts(operand.elements);
    if (operand?.kind === 'methodGroup') return boundParts([operand.receiver]);
    return operand && !isDeferred(operand) ? [operand] : [];
  });
}

/** Its type, or what Roslyn's messages call an expression that has none. */
export function describeOperand(operand: Operand): string {
  if (operand.type) return displayType(operand.type);
  switch (operand.kind) {
    case 'null':
      return '<null>';
    case 'defaultLiteral':
      return 'default';
    case 'unboundLambda':
      return operand.description;
    case 'methodGroup':
      return 'method group';
    case 'tupleLiteral':
      return `(${operand.elements.map(describeOperand).join(', ')})`;
    case 'collectionLiteral':
      return 'collection expression';
    case 'targetTypedNew':
      return 'new()';
    case 'throwOperand':
      return '<throw expression>';
    default:
      return '?';
  }
}

/** Keeps the arms of an expression that has a type, for a target that they convert to though the type does not. */
export function retargetable(value: BoundExpression, branches: Branches): BoundExpression {
  return Object.assign({ branches }, value);
}

export function branchesOf(value: BoundExpression & { readonly branches?: Branches }): Branches | undefined {
  return value.branches;
}
