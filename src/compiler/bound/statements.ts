/** Statements after binding. Loops and `switch` arrive as labels and jumps; `using` and `lock` as `try`. */
import type { Span } from '../source';
import type { TypeSymbol } from '../symbols/types';
import type { BoundExpression } from './expressions';
import type { BoundFunction, Variable } from './functions';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export type BoundStatement =
  | Block
  | Mark
  | ExpressionStatement
  | If
  | LabelStatement
  | Goto
  | Return
  | Node<'rethrow'>
  | Try
  | YieldReturn
  | MustNotReach;

/** Compared by identity. */
export interface Label {
  readonly name: string;
}

/** Each entry into a block makes its variables anew, which matters to the closures that capture them. */
export interface Block extends Node<'block'> {
  readonly variables: readonly Variable[];
  readonly functions: readonly BoundFunction[];
  readonly statements: readonly BoundStatement[];
}

/** Where a statement that the user wrote begins. It does nothing. */
export interface Mark extends Node<'mark'> {
  /** Whether Roslyn warns if it cannot be reached. */
  readonly warnsIfUnreachable: boolean;
}

export interface ExpressionStatement extends Node<'expression'> {
  readonly expression: BoundExpression;
}

export interface If extends Node<'if'> {
  readonly condition: BoundExpression;
  readonly whenTrue: BoundStatement;
  readonly whenFalse?: BoundStatement;
}

export interface LabelStatement extends Node<'label'> {
  readonly label: Label;
}

/** To a label of this block or an enclosing one, running the `finally` blocks that it leaves. */
export interface Goto extends Node<'goto'> {
  readonly label: Label;
}

/** Also `yield break`. */
export interface Return extends Node<'return'> {
  readonly value: BoundExpression | undefined;
}

export interface Catch {
  readonly type: TypeSymbol;
  /** Made anew for each exception, before the filter runs: `variable` and what the filter declares. */
  readonly variables: readonly Variable[];
  readonly variable: Variable | undefined;
  readonly filter: BoundExpression | undefined;
  readonly body: BoundStatement;
}

export interface Try extends Node<'try'> {
  readonly body: BoundStatement;
  readonly catches: readonly Catch[];
  readonly finally: BoundStatement | undefined;
}

export interface YieldReturn extends Node<'yield'> {
  readonly value: BoundExpression;
}

/** An error if control can get here: the end of a switch section, or of a function that owes a value. */
export interface MustNotReach extends Node<'mustNotReach'> {
  readonly code: 'CS0161' | 'CS0163' | 'CS8070';
  readonly argument: string;
}
