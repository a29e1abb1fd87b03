import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement } from '../../bound/statements';
import { displayType } from '../../symbols/display';
import { isRefLike } from '../../symbols/type-facts';
import type { ForEachStatement } from '../../syntax/ast';
import { type Binder, invalid, isVar, nested, report, resolveType, spanOf } from '../binder';
import { cast } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { checkAwaitAllowed } from '../expressions/await';
import { bindOperand } from '../expressions/bind-expression';
import { closeScope, declareVariable } from '../locals';
import { assign, not, sequence } from '../nodes';
import { describeOperand } from '../operands';
import { bindTargets, deconstruct } from '../operators/deconstruction';
import { bindEmbedded } from './blocks';
import { evaluate, group, jump, mark, place, protect, suspends, when } from './builders';
import { planEnumeration } from './enumeration';
import { loop } from './loops';

export function bindForEach(outer: Binder, syntax: ForEachStatement): BoundStatement {
  const binder = nested(outer);
  const span = spanOf(binder, syntax);
  if (syntax.awaitKeyword) checkAwaitAllowed(binder, syntax.awaitKeyword);
  const operand = bindOperand(binder, syntax.collection);
  const isFunction = operand.kind === 'methodGroup' || operand.kind === 'unboundLambda';
  const collection = isFunction
    ? report(binder, 'CS0446', syntax.collection, describeOperand(operand))
    : toValue(binder, operand);
  const plan = planEnumeration(binder, collection, syntax.awaitKeyword !== undefined);
  const unknown = invalid(binder, syntax.collection);

  const rounds = loop(binder, syntax, (inner, labels) => [
    mark(collection.span, false),
    when(not(plan?.moveNext ?? unknown), jump(labels.breakTo, span)),
    evaluate(bindItem(inner, syntax, plan?.current ?? unknown)),
    bindEmbedded(inner, syntax.body),
    place(labels.continueTo, span),
  ]);
  if (isRefLike(collection.type) && rounds.some(suspends))
    report(binder, 'CS4007', syntax, displayType(collection.type));
  const start = (plan?.start ?? [collection]).map(evaluate);
  return closeScope(binder, syntax, [
    ...start,
    ...(plan?.dispose ? [protect(group(rounds, span), plan.dispose, span)] : rounds),
  ]);
}

function bindItem(
  binder: Binder,
  { variable, refKind, keyword }: ForEachStatement,
  current: BoundExpression,
): BoundExpression {
  if (variable.kind !== 'declaration' || variable.designation.kind === 'parenthesized') {
    const effects: BoundExpression[] = [];
    return sequence(effects, deconstruct(binder, bindTargets(binder, variable, 'foreach', effects), current, variable));
  }
  const { designation } = variable;
  const type = isVar(binder, variable.type) ? current.type : resolveType(binder, variable.type);
  const name =
    designation.kind === 'single' ? designation.name : { start: designation.start, end: designation.end, text: '' };
  if (refKind === 'none') {
    return assign(declareVariable(binder, name, type, 'foreach'), cast(binder, current, type, spanOf(binder, keyword)));
  }
  const kind = refKind === 'ref' ? 'ref' : 'in';
  if (current.kind !== 'dereference' && current.kind !== 'invalid') report(binder, 'CS1510', current.span);
  const reference: BoundExpression = { kind: 'addressOf', operand: current, refKind: kind, type, span: current.span };
  return { ...assign(declareVariable(binder, name, type, 'foreach', kind), reference), rebinds: true };
}
