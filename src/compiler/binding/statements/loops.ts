import type { BoundStatement, Label } from '../../bound/statements';
import type { DoStatement, Expression, ForStatement, Node, WhileStatement } from '../../syntax/ast';
import { type Binder, nested, spanOf } from '../binder';
import { bindCondition, bindOperand } from '../expressions/bind-expression';
import { closeScope } from '../locals';
import { not } from '../nodes';
import { bindEmbedded } from './blocks';
import { jump, mark, place, when } from './builders';
import { bindVariables } from './declarations';
import { toStatement } from './expression-statements';

export interface LoopLabels {
  readonly breakTo: Label;
  readonly continueTo: Label;
}

/** Repeats what `bindRound` gives until it jumps to `breakTo`. Each round is a scope, so its variables are new each time. */
export function loop(
  binder: Binder,
  at: Node,
  bindRound: (binder: Binder, labels: LoopLabels) => BoundStatement[],
): BoundStatement[] {
  const span = spanOf(binder, at);
  const top: Label = { name: 'loop' };
  const labels: LoopLabels = { breakTo: { name: 'break' }, continueTo: { name: 'continue' } };
  const inner = nested(binder, labels);
  return [
    place(top, span),
    closeScope(inner, at, bindRound(inner, labels)),
    jump(top, span),
    place(labels.breakTo, span),
  ];
}

function leaveUnless(binder: Binder, syntax: Expression, { breakTo }: LoopLabels): BoundStatement[] {
  const condition = bindCondition(binder, syntax);
  return [mark(condition.span, false), when(not(condition), jump(breakTo, condition.span))];
}

export function bindWhile(binder: Binder, syntax: WhileStatement): BoundStatement[] {
  return loop(binder, syntax, (inner, labels) => [
    ...leaveUnless(inner, syntax.condition, labels),
    bindEmbedded(inner, syntax.body),
    place(labels.continueTo, spanOf(binder, syntax)),
  ]);
}

export function bindDo(binder: Binder, syntax: DoStatement): BoundStatement[] {
  return loop(binder, syntax, (inner, labels) => [
    bindEmbedded(inner, syntax.body),
    place(labels.continueTo, spanOf(binder, syntax)),
    ...leaveUnless(inner, syntax.condition, labels),
  ]);
}

export function bindFor(outer: Binder, syntax: ForStatement): BoundStatement {
  const binder = nested(outer);
  const run = (inner: Binder, expression: Expression): BoundStatement[] => [
    mark(spanOf(binder, expression)),
    toStatement(inner, bindOperand(inner, expression), expression),
  ];
  const start = syntax.declaration
    ? bindVariables(binder, syntax.declaration, 'local').flatMap(({ initialization }) => initialization)
    : syntax.initializers.flatMap((expression) => run(binder, expression));
  const rounds = loop(binder, syntax, (inner, labels) => {
    const test = syntax.condition ? leaveUnless(inner, syntax.condition, labels) : [];
    const step = syntax.incrementors.flatMap((expression) => run(inner, expression));
    return [...test, bindEmbedded(inner, syntax.body), place(labels.continueTo, spanOf(binder, syntax)), ...step];
  });
  return closeScope(binder, syntax, [...start, ...rounds]);
}
