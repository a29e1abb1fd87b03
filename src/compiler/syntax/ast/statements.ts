import type { FunctionSyntax } from './declarations';
import type { Expression } from './expressions';
import type { ErrorNode, Identifier, Node } from './node';
import type { Pattern } from './patterns';
import type { ReturnRefKind, TypeSyntax } from './types';

export interface Block extends Node {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface EmptyStatement extends Node {
  readonly kind: 'empty';
}

export interface ExpressionStatement extends Node {
  readonly kind: 'expressionStatement';
  readonly expression: Expression;
}

export interface VariableDeclarator extends Node {
  readonly name: Identifier;
  readonly initializer?: Expression;
}

/** `int a = 1, b` */
export interface VariableDeclaration extends Node {
  readonly kind: 'variables';
  readonly refKind: ReturnRefKind;
  readonly type: TypeSyntax;
  readonly declarators: readonly VariableDeclarator[];
}

export interface LocalDeclaration extends Node {
  readonly kind: 'localDeclaration';
  readonly isConst: boolean;
  readonly isUsing: boolean;
  /** The `await` of `await using`. */
  readonly awaitKeyword?: Node;
  readonly declaration: VariableDeclaration;
}

export interface LocalFunction extends FunctionSyntax {
  readonly kind: 'localFunction';
}

export interface IfStatement extends Node {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse?: Statement;
}

export interface WhileStatement extends Node {
  readonly kind: 'while';
  readonly condition: Expression;
  readonly body: Statement;
}

export interface DoStatement extends Node {
  readonly kind: 'do';
  readonly body: Statement;
  readonly condition: Expression;
}

export interface ForStatement extends Node {
  readonly kind: 'for';
  readonly declaration?: VariableDeclaration;
  readonly initializers: readonly Expression[];
  readonly condition?: Expression;
  readonly incrementors: readonly Expression[];
  readonly body: Statement;
}

export interface ForEachStatement extends Node {
  readonly kind: 'foreach';
  readonly awaitKeyword?: Node;
  readonly keyword: Node;
  readonly refKind: ReturnRefKind;
  /** A `declaration` (`var x`, `var (a, b)`) or a `tuple` of them; an `error` after a syntax error. */
  readonly variable: Expression;
  readonly collection: Expression;
  readonly body: Statement;
}

export interface SwitchLabel extends Node {
  /** Absent in `default:`. */
  readonly pattern?: Pattern;
  readonly guard?: Expression;
}

export interface SwitchSection extends Node {
  readonly labels: readonly SwitchLabel[];
  readonly statements: readonly Statement[];
}

export interface SwitchStatement extends Node {
  readonly kind: 'switch';
  readonly operand: Expression;
  readonly sections: readonly SwitchSection[];
}

export interface JumpStatement<Kind extends string> extends Node {
  readonly kind: Kind;
}

export interface GotoStatement extends Node {
  readonly kind: 'goto';
  readonly label: Identifier;
}

export interface GotoCaseStatement extends Node {
  readonly kind: 'gotoCase';
  /** Absent in `goto default`. */
  readonly value?: Expression;
}

export interface LabeledStatement extends Node {
  readonly kind: 'labeled';
  readonly label: Identifier;
  readonly statement: Statement;
}

export interface ReturnStatement extends Node {
  readonly kind: 'return';
  readonly value?: Expression;
}

export interface ThrowStatement extends Node {
  readonly kind: 'throw';
  readonly value?: Expression;
}

export interface YieldReturnStatement extends Node {
  readonly kind: 'yieldReturn';
  readonly value: Expression;
}

export interface CatchClause extends Node {
  readonly type?: TypeSyntax;
  readonly name?: Identifier;
  readonly filter?: Expression;
  readonly body: Block;
}

export interface TryStatement extends Node {
  readonly kind: 'try';
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finally?: Block;
}

export interface UsingStatement extends Node {
  readonly kind: 'using';
  readonly awaitKeyword?: Node;
  readonly resource: VariableDeclaration | Expression;
  readonly body: Statement;
}

export interface LockStatement extends Node {
  readonly kind: 'lock';
  readonly target: Expression;
  readonly body: Statement;
}

export interface CheckedStatement extends Node {
  readonly kind: 'checkedStatement';
  readonly isChecked: boolean;
  readonly body: Block;
}

export type Statement =
  | Block
  | EmptyStatement
  | ExpressionStatement
  | LocalDeclaration
  | LocalFunction
  | IfStatement
  | WhileStatement
  | DoStatement
  | ForStatement
  | ForEachStatement
  | SwitchStatement
  | JumpStatement<'break'>
  | JumpStatement<'continue'>
  | JumpStatement<'yieldBreak'>
  | GotoStatement
  | GotoCaseStatement
  | LabeledStatement
  | ReturnStatement
  | ThrowStatement
  | YieldReturnStatement
  | TryStatement
  | UsingStatement
  | LockStatement
  | CheckedStatement
  | ErrorNode;
