import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement } from '../../bound/statements';
import type { Expression } from '../../syntax/ast';
import { type Binder, isAsync, report } from '../binder';
import { abandon, convert } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { isAwaitable } from '../expressions/await';
import { isFaulty, type Operand } from '../operands';
import { evaluate } from './builders';

const statementKinds: readonly Expression['kind'][] = [
  'invocation',
  'assignment',
  'increment',
  'await',
  'objectCreation',
  'throwExpression',
  'error',
];

export function isStatementExpression(syntax: Expression): boolean {
  return syntax.kind === 'conditionalAccess'
    ? isStatementExpression(syntax.whenNotNull)
    : statementKinds.includes(syntax.kind);
}

/** An expression whose value is thrown away. */
export function toStatement(binder: Binder, operand: Operand, syntax: Expression): BoundStatement {
  if (!isStatementExpression(syntax)) {
    report(binder, 'CS0201', syntax);
    return evaluate(abandon(binder, operand));
  }
  const value =
    operand.kind === 'throwOperand' ? convert(binder, operand, binder.core.of('void')) : toValue(binder, operand);
  if (dropsTask(binder, value)) report(binder, 'CS4014', syntax);
  return evaluate(value);
}

/** Roslyn warns when the called method is itself async, or when the caller is and could have awaited the result. */
function dropsTask(binder: Binder, value: BoundExpression): boolean {
  if (value.kind !== 'call' || value.type.keyword || value.args.some(isFaulty)) return false;
  const { isAsync: calleeIsAsync, owner } = value.method.definition;
  if (calleeIsAsync && owner.role !== 'library') return true;
  const { inLock, inFilter } = binder.around;
  const { member, function: context } = binder;
  const isTopLevel = context.kind === 'member' && member.kind === 'method' && member.body.kind === 'topLevel';
  return (isTopLevel || isAsync(context)) && !inLock && !inFilter && isAwaitable(binder, value);
}
