/** Builders of bound statements, for the binder's own rewriting. */
import type { BoundNode } from '../../bound/children';
import { childrenOf } from '../../bound/children';
import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement, Label } from '../../bound/statements';
import type { Span } from '../../source';

export function evaluate(expression: BoundExpression): BoundStatement {
  return { kind: 'expression', span: expression.span, expression };
}

export function mark(span: Span, warnsIfUnreachable = true): BoundStatement {
  return { kind: 'mark', span, warnsIfUnreachable };
}

export function place(label: Label, span: Span): BoundStatement {
  return { kind: 'label', span, label };
}

export function jump(label: Label, span: Span): BoundStatement {
  return { kind: 'goto', span, label };
}

export function when(condition: BoundExpression, whenTrue: BoundStatement): BoundStatement {
  return { kind: 'if', span: condition.span, condition, whenTrue };
}

/** Statements that declare nothing. */
export function group(statements: readonly BoundStatement[], span: Span): BoundStatement {
  return { kind: 'block', span, variables: [], functions: [], statements };
}

export function protect(body: BoundStatement, cleanUp: BoundStatement, span: Span): BoundStatement {
  return { kind: 'try', span, body, catches: [], finally: cleanUp };
}

/** Whether the function can be suspended inside this code. */
export function suspends(node: BoundNode): boolean {
  return node.kind === 'await' || node.kind === 'yield' || childrenOf(node).some(suspends);
}
