import type { BinaryOperator, BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import { binaryMethodNames } from '../../symbols/operator-names';
import { methodsNamed, numericKeyword } from '../../symbols/type-facts';
import type { BinaryExpression } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, spanOf } from '../binder';
import { converts } from '../conversions/classify';
import { abandon, convert } from '../conversions/convert';
import { isSameVariable } from '../expressions/assignability';
import { bindOperand } from '../expressions/bind-expression';
import { bindCoalesce } from '../expressions/conditionals';
import { boolLiteral, call, conditional, withHeld } from '../nodes';
import { describeOperand, isFaulty, type Operand } from '../operands';
import { taskResult } from '../task-types';
import { binaryForm, builtInBinaryForms, promoted } from './built-in';
import { referenceEquality, specialEquality } from './equality';
import {
  applicableForms,
  applyForm,
  bestForm,
  declaredForms,
  isComparison,
  type OperatorForm,
  typeLackingOperator,
} from './resolve-operator';

export function bindBinary(binder: Binder, syntax: BinaryExpression): BoundExpression {
  const { operator } = syntax;
  if (operator === '??') return bindCoalesce(binder, syntax);
  const operands = [bindOperand(binder, syntax.left), bindOperand(binder, syntax.right)];
  const span = spanOf(binder, syntax);
  if (isComparison(operator) && isSameVariable(operands[0], operands[1])) report(binder, 'CS1718', syntax);
  return operator === '&&' || operator === '||'
    ? shortCircuit(binder, operator, operands, span)
    : operate(binder, operator, operands, span);
}

/** The form that the operands select: undefined if none suits them, `ambiguous` if several do equally. */
export function resolveBinary(
  binder: Binder,
  operator: BinaryOperator,
  operands: readonly Operand[],
): OperatorForm | 'ambiguous' | undefined {
  const [left, right] = operands;
  if (left.type?.keyword === 'int' && right.type === left.type)
    return binaryForm(binder, operator, promoted(left.type));
  const declared = applicableForms(
    binder,
    operator,
    declaredForms(binder, binaryMethodNames[operator], operands),
    operands,
  );
  const forms =
    declared.length > 0
      ? declared
      : applicableForms(binder, operator, builtInBinaryForms(binder, operator, operands), operands);
  return forms.length === 0 ? undefined : (bestForm(binder, forms, operands) ?? 'ambiguous');
}

/** `written` is the operator as messages show it. */
export function operate(
  binder: Binder,
  operator: BinaryOperator,
  operands: readonly Operand[],
  span: Span,
  written: string = operator,
): BoundExpression {
  if (operands.some(isFaulty)) return abandonAll(binder, operands, span);
  const isEquality = operator === '==' || operator === '!=';
  const special = isEquality ? specialEquality(binder, operator, operands, span) : undefined;
  if (special) return special;
  const untyped = operands.find(({ kind }) => kind === 'defaultLiteral' || kind === 'targetTypedNew');
  if (untyped) {
    report(binder, 'CS8310', span, written, describeOperand(untyped));
    return abandonAll(binder, operands, span);
  }
  const form = resolveBinary(binder, operator, operands);
  if (form && form !== 'ambiguous') return applyForm(binder, form, operands, span);
  const lacking = typeLackingOperator(binder, binaryMethodNames[operator], operands);
  const reference = isEquality && !lacking ? referenceEquality(binder, operator, operands, span) : undefined;
  if (reference) return reference;
  if (lacking) refuse(binder, span, `the operator '${operator}' on '${displayType(lacking)}'`);
  else reportNoOperator(binder, form === 'ambiguous' ? 'CS0034' : 'CS0019', written, operands, span);
  return abandonAll(binder, operands, span);
}

function reportNoOperator(
  binder: Binder,
  code: 'CS0019' | 'CS0034',
  operator: string,
  operands: readonly Operand[],
  span: Span,
): void {
  const mixesSigns = operands.every(({ type }) => numericKeyword(type)) && /^(&|\||\^)/.test(operator);
  const lacksAwait = operands.some(({ type }) => taskResult(type));
  report(
    binder,
    lacksAwait ? 'CS0019_await' : mixesSigns ? 'CS0019' : code,
    span,
    operator,
    ...operands.map(describeOperand),
  );
}

function abandonAll(binder: Binder, operands: readonly Operand[], span: Span): BoundExpression {
  return invalid(
    binder,
    span,
    operands.map((operand) => abandon(binder, operand)),
  );
}

function shortCircuit(
  binder: Binder,
  operator: '&&' | '||',
  operands: readonly Operand[],
  span: Span,
): BoundExpression {
  const bool = binder.core.of('bool');
  const form = operands.every(({ type }) => type === bool)
    ? undefined
    : resolveBinary(binder, operator === '&&' ? '&' : '|', operands);
  if (form !== 'ambiguous' && form?.method && !operands.some(isFaulty)) {
    const [decides] = methodsNamed(form.method.owner, operator === '&&' ? 'op_False' : 'op_True');
    if (!decides) return report(binder, 'CS0218', span, displayType(form.method.owner));
    return withHeld(convert(binder, operands[0], form.parameters[0]), (left) =>
      conditional(call(undefined, decides, [left], span), left, applyForm(binder, form, [left, operands[1]], span)),
    );
  }
  if (!operands.every((operand) => converts(binder, operand, bool))) {
    if (!operands.some(isFaulty)) reportNoOperator(binder, 'CS0019', operator, operands, span);
    return abandonAll(binder, operands, span);
  }
  const [left, right] = operands.map((operand) => convert(binder, operand, bool));
  if (left.kind !== 'literal' || right.kind !== 'literal')
    return { kind: 'logical', operator, left, right, type: bool, span };
  return boolLiteral(
    binder.core,
    Boolean(operator === '&&' ? left.value && right.value : left.value || right.value),
    span,
  );
}
