import type { BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import { unaryMethodNames } from '../../symbols/operator-names';
import { enumUnderlying, numericKeyword, withoutNullable } from '../../symbols/type-facts';
import type { UnaryExpression } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, spanOf } from '../binder';
import { abandon, convert } from '../conversions/convert';
import { bindOperand } from '../expressions/bind-expression';
import { intLiteral, literal } from '../nodes';
import { describeOperand, isFaulty, type Operand } from '../operands';
import { taskResult } from '../task-types';
import { binaryForm, builtInUnaryForms, promoted, throughNumbers } from './built-in';
import {
  applicableForms,
  applyForm,
  bestForm,
  declaredForms,
  type OperatorForm,
  typeLackingOperator,
} from './resolve-operator';

export function bindUnary(binder: Binder, syntax: UnaryExpression): BoundExpression {
  const span = spanOf(binder, syntax);
  const token = syntax.operator === '-' && syntax.operand.kind === 'literal' ? syntax.operand.literal : undefined;
  // The smallest int and long can only be written as a minus before a literal that is too big for the type.
  if (token?.type === 'uint' && token.value === 2n ** 31n && !token.hasSuffix)
    return intLiteral(binder.core, -(2 ** 31), span);
  if (token?.type === 'ulong' && token.value === 2n ** 63n) return literal(-token.value, binder.core.of('long'), span);
  return operateOn(binder, syntax.operator, bindOperand(binder, syntax.operand), span);
}

export function operateOn(
  binder: Binder,
  operator: keyof typeof unaryMethodNames,
  operand: Operand,
  span: Span,
): BoundExpression {
  const operands = [operand];
  if (!isFaulty(operand)) {
    const declared = applicableForms(
      binder,
      operator,
      declaredForms(binder, unaryMethodNames[operator], operands),
      operands,
    );
    const builtIn = (): OperatorForm[] =>
      operator === '++' || operator === '--'
        ? steppingForms(binder, operator, operand)
        : builtInUnaryForms(binder, operator, operand);
    const form =
      operand.type &&
      bestForm(
        binder,
        declared.length > 0 ? declared : applicableForms(binder, operator, builtIn(), operands),
        operands,
      );
    if (form) return applyForm(binder, form, operands, span);
    const lacking = typeLackingOperator(binder, unaryMethodNames[operator], operands);
    if (lacking) refuse(binder, span, `the operator '${operator}' on '${displayType(lacking)}'`);
    else report(binder, taskResult(operand.type) ? 'CS0023_await' : 'CS0023', span, operator, describeOperand(operand));
  }
  return invalid(binder, span, [abandon(binder, operand)]);
}

function steppingForms(binder: Binder, operator: '++' | '--', operand: Operand): OperatorForm[] {
  const type = operand.type && withoutNullable(operand.type);
  if (!type || !numericKeyword(enumUnderlying(type) ?? type)) return [];
  const arithmetic = binaryForm(binder, operator === '++' ? '+' : '-', promoted(type));
  const one = (span: Span): BoundExpression => convert(binder, intLiteral(binder.core, 1, span), arithmetic.result);
  const step: OperatorForm = { ...arithmetic, build: ([value], span) => arithmetic.build([value, one(span)], span) };
  return [throughNumbers(binder, step, [type], type)];
}
