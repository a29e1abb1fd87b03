import type { BoundExpression, Invalid, Literal } from '../bound/expressions';
import type { BoundFunction, Variable } from '../bound/functions';
import type { Label } from '../bound/statements';
import type { MethodDefinition } from '../symbols/definitions';
import type { Identifier } from '../syntax/ast';
import type { FunctionContext } from './binder';

export type LocalSymbol =
  /** A name is in scope throughout its block, but cannot be used until its declaration has been bound. */
  | { readonly kind: 'pending' }
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'constant'; readonly value: Literal | Invalid }
  | { readonly kind: 'function'; readonly definition: MethodDefinition }
  /** A query's range variable, which is a part of a lambda's parameter. */
  | { readonly kind: 'range'; readonly value: BoundExpression };

export interface LocalEntry {
  readonly name: Identifier;
  readonly scope: LocalScope;
  symbol: LocalSymbol;
}

export interface LabelEntry {
  readonly name: Identifier;
  readonly label: Label;
  readonly scope: LocalScope;
  isUsed: boolean;
}

/** The names that one block, statement or function declares. */
export class LocalScope {
  readonly entries = new Map<string, LocalEntry>();
  readonly labels = new Map<string, LabelEntry>();
  readonly variables: Variable[] = [];
  readonly functions: BoundFunction[] = [];

  constructor(
    readonly parent: LocalScope | undefined,
    readonly owner: FunctionContext,
  ) {}

  find(name: string): LocalEntry | undefined {
    return this.entries.get(name) ?? this.parent?.find(name);
  }

  findLabel(name: string): LabelEntry | undefined {
    return this.labels.get(name) ?? (this.parent?.owner === this.owner ? this.parent.findLabel(name) : undefined);
  }
}
