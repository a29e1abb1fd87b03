/** The forms of `==` and `!=` that overload resolution does not find. */
import type { BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import {
  isReferenceType,
  isValueType,
  nullableUnderlying,
  tupleElements,
  withoutNullable,
} from '../../symbols/type-facts';
import { type Binder, refuse, report } from '../binder';
import { convert, defaultValue } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { mayPassTypeTest } from '../expressions/type-operators';
import { allOf, boolLiteral, hold, isNull, not, sequence, tupleElement } from '../nodes';
import { isDeferred, type Operand } from '../operands';
import { operate } from './binary';
import { binaryForm } from './built-in';
import { applyForm } from './resolve-operator';

type Equality = '==' | '!=';

/** Comparisons with `null` or `default`, and of tuples. */
export function specialEquality(
  binder: Binder,
  operator: Equality,
  operands: readonly Operand[],
  span: Span,
): BoundExpression | undefined {
  const { core } = binder;
  const [left, right] = operands;
  const answer = (isEqual: BoundExpression): BoundExpression => (operator === '==' ? isEqual : not(isEqual));
  if (left.kind === 'null' && right.kind === 'null') return boolLiteral(core, operator === '==', span);
  for (const [value, other] of [operands, [right, left]]) {
    if (!value.type) continue;
    if (other.kind === 'defaultLiteral')
      return operate(binder, operator, [value, defaultValue(value.type, other.span)], span);
    const isOpen = value.type.kind === 'parameter' && !isValueType(value.type);
    if (other.kind === 'null' && (isOpen || nullableUnderlying(value.type)))
      return answer(isNull(core, toValue(binder, value)));
    if (other.kind === 'null' && isValueType(value.type) && value.type.keyword && value.type.keyword !== 'void') {
      report(binder, 'CS0472', span, String(operator === '!='), displayType(value.type));
    }
  }
  return arity(left) !== undefined && arity(right) !== undefined
    ? answer(tuplesEqual(binder, operands, span))
    : undefined;
}

function arity(operand: Operand): number | undefined {
  return operand.kind === 'tupleLiteral'
    ? operand.elements.length
    : tupleElements(operand.type && withoutNullable(operand.type))?.length;
}

function tuplesEqual(binder: Binder, operands: readonly Operand[], span: Span): BoundExpression {
  const [first, second] = operands.map(arity);
  if (first !== second) return report(binder, 'CS8384', span, String(first), String(second));
  if (operands.some(({ type }) => nullableUnderlying(type))) return refuse(binder, span, 'comparing nullable tuples');
  const effects: BoundExpression[] = [];
  const evaluate = (operand: Operand): Operand => {
    if (operand.kind === 'tupleLiteral') return { ...operand, elements: operand.elements.map(evaluate) };
    return isDeferred(operand) ? operand : hold(effects, operand);
  };
  const [left, right] = operands.map(evaluate).map((tuple): readonly Operand[] => {
    if (isDeferred(tuple)) return tuple.kind === 'tupleLiteral' ? tuple.elements : [];
    const { type } = tuple;
    return type.kind === 'named' ? type.typeArguments.map((_, index) => tupleElement(tuple, type, index)) : [];
  });
  const tests = left.map((element, index) =>
    convert(binder, operate(binder, '==', [element, right[index]], span), binder.core.of('bool')),
  );
  return sequence(effects, allOf(binder.core, tests, span), span);
}

export function referenceEquality(
  binder: Binder,
  operator: Equality,
  operands: readonly Operand[],
  span: Span,
): BoundExpression | undefined {
  const [left, right] = operands;
  if (!operands.every((operand) => operand.kind === 'null' || (operand.type && isReferenceType(operand.type))))
    return undefined;
  if (left.type && right.type) {
    if (!mayPassTypeTest(binder, left.type, right.type)) return undefined;
    const keywords = [left.type.keyword, right.type.keyword];
    if (keywords.includes('object') && keywords.includes('string'))
      report(binder, keywords[0] === 'object' ? 'CS0252' : 'CS0253', span, 'string');
  }
  return applyForm(binder, binaryForm(binder, operator, 'reference'), operands, span);
}
