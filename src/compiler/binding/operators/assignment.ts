import type { BinaryOperator, BoundExpression, Place } from '../../bound/expressions';
import type { Span } from '../../source';
import { isValueType, kindOf, nullableUnderlying, withoutNullable } from '../../symbols/type-facts';
import type { AssignmentExpression, Expression, IncrementExpression } from '../../syntax/ast';
import { type Binder, invalid, report, spanOf } from '../binder';
import { converts, explicitConversion } from '../conversions/classify';
import { abandon, cast, convert } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { checkAssignable, isPlace, isSameVariable } from '../expressions/assignability';
import { bindMeaning, bindOperand, bindOperandOrThrow, checkReadable, toOperand } from '../expressions/bind-expression';
import { bindSubscription } from '../expressions/events';
import { bindReference } from '../expressions/references';
import { isDiscard } from '../expressions/targets';
import { assign, retype, temporary } from '../nodes';
import { describeOperand, isDeferred, isFaulty, type Meaning } from '../operands';
import { operate, resolveBinary } from './binary';
import { bindDeconstruction } from './deconstruction';
import { operateOn } from './unary';

export function bindAssignment(binder: Binder, syntax: AssignmentExpression): BoundExpression {
  const { left, right, operator } = syntax;
  const span = spanOf(binder, syntax);
  if (!operator && (left.kind === 'tuple' || left.kind === 'declaration')) return bindDeconstruction(binder, syntax);
  if (!operator && isDiscard(binder, left)) return bindDiscard(binder, right, left, span);
  const meaning = bindMeaning(binder, left);
  if (meaning.kind === 'event' && (operator === '+' || operator === '-'))
    return bindSubscription(binder, meaning, syntax);
  if (right.kind === 'ref' && meaning.kind === 'variable' && meaning.variable.refKind !== 'none') {
    return {
      ...assign(meaning, bindReference(binder, right, meaning.type, meaning.variable.refKind), span),
      rebinds: true,
    };
  }

  const target = toTarget(binder, meaning, left, operator ? 'update' : 'assign');
  if (!isPlace(target)) return invalid(binder, syntax, [abandon(binder, bindOperandOrThrow(binder, right)), target]);
  if (operator === '??') return bindCoalesceAssignment(binder, target, syntax);
  if (operator) return bindCompound(binder, target, operator, right, span);
  const value = convert(binder, bindOperand(binder, right), target.type);
  if (isSameVariable(target, value)) report(binder, 'CS1717', syntax);
  return assign(target, value, span);
}

function bindDiscard(binder: Binder, value: Expression, discard: Expression, span: Span): BoundExpression {
  const operand = bindOperand(binder, value);
  if (operand.type && operand.type.keyword !== 'void')
    return assign(temporary(operand.type, span), toValue(binder, operand), span);
  report(binder, operand.type ? 'CS8209' : 'CS8183', discard);
  return abandon(binder, operand);
}

function toTarget(
  binder: Binder,
  meaning: Meaning,
  syntax: Expression,
  use: 'assign' | 'update' | 'increment',
): BoundExpression {
  const operand = toOperand(binder, meaning, syntax);
  if (operand.kind === 'methodGroup') return report(binder, 'CS1656', syntax, operand.name.text, 'method group');
  if (isDeferred(operand)) return report(binder, use === 'increment' ? 'CS1059' : 'CS0131', syntax);
  const readable = use === 'assign' ? operand : checkReadable(binder, operand);
  return checkAssignable(binder, { ...readable, span: spanOf(binder, syntax) }, use === 'increment' ? use : 'assign');
}

export function bindIncrement(binder: Binder, syntax: IncrementExpression): BoundExpression {
  const target = toTarget(binder, bindMeaning(binder, syntax.operand), syntax.operand, 'increment');
  if (!isPlace(target)) return target;
  const span = spanOf(binder, syntax);
  const current = temporary(target.type, target.span);
  const value = convert(binder, operateOn(binder, syntax.operator, current, span), target.type);
  return {
    kind: 'update',
    target,
    current: current.variable,
    value,
    gives: syntax.isPrefix ? 'new' : 'old',
    type: target.type,
    span,
  };
}

function bindCompound(
  binder: Binder,
  target: Place,
  operator: BinaryOperator,
  right: Expression,
  span: Span,
): BoundExpression {
  const { type } = target;
  const current = temporary(type, target.span);
  const written = bindOperand(binder, right);
  if (written.kind === 'defaultLiteral' || written.kind === 'targetTypedNew') {
    return invalid(binder, span, [target, report(binder, 'CS8310', span, `${operator}=`, describeOperand(written))]);
  }
  const isHandler = kindOf(type) === 'delegate' && (operator === '+' || operator === '-');
  const operand = isHandler ? convert(binder, written, type) : written;
  const result = operate(binder, operator, [current, operand], span, `${operator}=`);
  // `small += 1` casts the sum back, provided that the right side fits the variable by itself.
  const isBuiltIn = (): boolean => {
    const form = resolveBinary(binder, operator, [current, operand]);
    return form !== 'ambiguous' && !form?.method;
  };
  const castsBack = !converts(binder, result, type) && explicitConversion(binder, result, type) && isBuiltIn();
  const fits = operator.startsWith('<<') || operator.startsWith('>>') || !castsBack || converts(binder, operand, type);
  const value = !fits
    ? convert(binder, { ...toValue(binder, operand), span }, type)
    : (castsBack ? cast : convert)(binder, result, type);
  return { kind: 'update', target, current: current.variable, value, gives: 'new', type, span };
}

function bindCoalesceAssignment(binder: Binder, target: Place, syntax: AssignmentExpression): BoundExpression {
  const span = spanOf(binder, syntax);
  const operand = bindOperandOrThrow(binder, syntax.right);
  const canBeNull = !isValueType(target.type) || nullableUnderlying(target.type);
  const type = [withoutNullable(target.type), target.type].find((candidate) => converts(binder, operand, candidate));
  if (!canBeNull || !type) {
    if (!isFaulty(operand)) report(binder, 'CS0019', syntax, '??=', describeOperand(target), describeOperand(operand));
    return invalid(binder, syntax, [target, abandon(binder, operand)]);
  }
  const current = temporary(target.type, target.span).variable;
  const value = retype(convert(binder, operand, type), target.type);
  return { kind: 'update', target, current, value, gives: 'new', onlyIfNull: true, type, span };
}
