/** Builders of bound statements, for the binder's own rewriting. */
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
