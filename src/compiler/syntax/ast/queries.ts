import type { Expression } from './expressions';
import type { Identifier, Node } from './node';
import type { TypeSyntax } from './types';

export interface FromClause extends Node {
  readonly kind: 'from';
  readonly type?: TypeSyntax;
  readonly name: Identifier;
  readonly source: Expression;
}

export interface JoinClause extends Node {
  readonly kind: 'join';
  readonly type?: TypeSyntax;
  readonly name: Identifier;
  readonly source: Expression;
  readonly outerKey: Expression;
  readonly innerKey: Expression;
  readonly into?: Identifier;
}

export interface Ordering extends Node {
  readonly key: Expression;
  readonly descending: boolean;
}

export type QueryClause =
  | FromClause
  | JoinClause
  | (Node & { readonly kind: 'let'; readonly name: Identifier; readonly value: Expression })
  | (Node & { readonly kind: 'where'; readonly condition: Expression })
  | (Node & { readonly kind: 'orderBy'; readonly orderings: readonly Ordering[] });

export type QueryResult =
  | (Node & { readonly kind: 'select'; readonly value: Expression })
  | (Node & { readonly kind: 'group'; readonly value: Expression; readonly key: Expression });

export interface QueryBody extends Node {
  readonly clauses: readonly QueryClause[];
  readonly result: QueryResult;
  /** `into name ...` */
  readonly continuation?: { readonly name: Identifier; readonly body: QueryBody };
}

export interface QueryExpression extends Node {
  readonly kind: 'query';
  readonly from: FromClause;
  readonly body: QueryBody;
}
