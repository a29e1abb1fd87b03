/** The operators that the language itself defines, folded when their operands are constants. */

import type {
  Arithmetic,
  Binary,
  BinaryOperator,
  BoundExpression,
  Unary,
  UnaryOperator,
} from '../../bound/expressions';
import { binaryOperation, unaryOperation } from '../../numerics/arithmetic';
import { ArithmeticFault } from '../../numerics/arithmetic-fault';
import { Decimal } from '../../numerics/decimal';
import type { Span } from '../../source';
import type { ConstantValue } from '../../symbols/constant';
import { enumUnderlying, integerKeyword, kindOf, withoutNullable } from '../../symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../symbols/types';
import { type Binder, report } from '../binder';
import { applyConversion } from '../conversions/apply';
import { concatenate, toText } from '../expressions/interpolation';
import { call, libraryMethod, literal, retype } from '../nodes';
import type { Operand } from '../operands';
import { isComparison, type OperatorForm } from './resolve-operator';

const integers: readonly Arithmetic[] = ['int', 'uint', 'long', 'ulong'];
const numbers: readonly Arithmetic[] = [...integers, 'float', 'double', 'decimal'];

function isShift(operator: BinaryOperator): boolean {
  return operator === '<<' || operator === '>>' || operator === '>>>';
}

function isBitwise(operator: BinaryOperator): boolean {
  return operator === '&' || operator === '|' || operator === '^';
}

function fold(binder: Binder, compute: () => ConstantValue, node: Binary | Unary): BoundExpression {
  try {
    const value = compute();
    // Roslyn loads a constant decimal zero from Decimal.Zero, which loses its sign (library/decimal-zero).
    const isPlainZero = value instanceof Decimal && value.isZero() && value.scale === 0;
    return literal(isPlainZero ? Decimal.zero : value, node.type, node.span);
  } catch (fault) {
    if (!(fault instanceof ArithmeticFault)) throw fault;
    return report(
      binder,
      fault.kind === 'divideByZero' ? 'CS0020' : node.operands === 'decimal' ? 'CS0463' : 'CS0220',
      node.span,
    );
  }
}

export function binaryForm(binder: Binder, operator: BinaryOperator, operands: Binary['operands']): OperatorForm {
  const { core, isChecked } = binder;
  const type = core.of(operands === 'reference' ? 'object' : operands);
  const result = isComparison(operator) ? core.of('bool') : type;
  const build = ([left, right]: readonly BoundExpression[], span: Span): BoundExpression => {
    const node: Binary = { kind: 'binary', operator, operands, left, right, type: result, span, checked: isChecked };
    if (left.kind !== 'literal' || right.kind !== 'literal') return node;
    return fold(binder, () => binaryOperation(operator, operands, isChecked !== false)(left.value, right.value), node);
  };
  return { parameters: [type, isShift(operator) ? core.of('int') : type], result, build };
}

function unaryForm(binder: Binder, operator: UnaryOperator | '+', operands: Unary['operands']): OperatorForm {
  const type = binder.core.of(operands);
  const build = ([operand]: readonly BoundExpression[], span: Span): BoundExpression => {
    if (operator === '+') return operand.kind === 'literal' ? operand : retype(operand, type, span);
    const node: Unary = { kind: 'unary', operator, operands, operand, type, span, checked: binder.isChecked };
    if (operand.kind !== 'literal') return node;
    return fold(binder, () => unaryOperation(operator, operands, binder.isChecked !== false)(operand.value), node);
  };
  return { parameters: [type], result: type, build };
}

/** The type in which arithmetic on an enum or a small integer is done. */
export function promoted(type: TypeSymbol): Arithmetic {
  const { keyword } = enumUnderlying(type) ?? type;
  return numbers.find((candidate) => candidate === keyword) ?? 'int';
}

/** Runs a numeric form on other types, converting its operands in and its result back. */
export function throughNumbers(
  binder: Binder,
  form: OperatorForm,
  parameters: readonly TypeSymbol[],
  result: TypeSymbol,
): OperatorForm {
  const toType = (context: Binder, value: BoundExpression, type: TypeSymbol): BoundExpression =>
    value.type === type || value.kind === 'invalid'
      ? value
      : applyConversion(context, value, { kind: 'numeric' }, type);
  const build = (operands: readonly BoundExpression[], span: Span): BoundExpression => {
    const values = operands.map((operand, index) => toType(binder, operand, form.parameters[index]));
    return toType({ ...binder, isChecked: binder.isChecked ?? false }, form.build(values, span), result);
  };
  return { parameters, result, build };
}

function operandTypes(operands: readonly Operand[], kind: 'enum' | 'delegate'): NamedType[] {
  const types = operands.map(({ type }) => type && withoutNullable(type).erased);
  return [...new Set(types.filter((type): type is NamedType => kindOf(type) === kind))];
}

export function builtInUnaryForms(binder: Binder, operator: UnaryOperator | '+', operand: Operand): OperatorForm[] {
  if (operator === '!') return [unaryForm(binder, operator, 'bool')];
  if (operator !== '~') {
    const isSigned = (kind: Arithmetic): boolean => kind !== 'uint' && kind !== 'ulong';
    if (operator === '-' && integerKeyword(operand.type && withoutNullable(operand.type)) === 'ulong') return [];
    return numbers
      .filter((kind) => operator === '+' || isSigned(kind))
      .map((kind) => unaryForm(binder, operator, kind));
  }
  const unchecked = { ...binder, isChecked: false };
  const enums = operandTypes([operand], 'enum').map((type) =>
    throughNumbers(unchecked, unaryForm(binder, operator, promoted(type)), [type], type),
  );
  return [...enums, ...integers.map((kind) => unaryForm(binder, operator, kind))];
}

/** All but reference equality, which has rules of its own. */
export function builtInBinaryForms(
  binder: Binder,
  operator: BinaryOperator,
  operands: readonly Operand[],
): OperatorForm[] {
  const isEquality = operator === '==' || operator === '!=';
  const kinds: Binary['operands'][] = [...(isShift(operator) || isBitwise(operator) ? integers : numbers)];
  if (isEquality || isBitwise(operator)) kinds.push('bool');
  if (isEquality) kinds.push('string');
  return [
    ...kinds.map((kind) => binaryForm(binder, operator, kind)),
    ...operandTypes(operands, 'enum').flatMap((type) => enumForms(binder, operator, type)),
    ...(operator === '+' ? concatenationForms(binder) : []),
    ...(operator === '+' || operator === '-'
      ? operandTypes(operands, 'delegate').map((type) => delegateForm(binder, operator, type))
      : []),
  ];
}

function enumForms(binder: Binder, operator: BinaryOperator, type: NamedType): OperatorForm[] {
  const underlying = enumUnderlying(type) ?? type;
  const form = (parameters: readonly TypeSymbol[], result: TypeSymbol, rank = 0): OperatorForm => ({
    ...throughNumbers(binder, binaryForm(binder, operator, promoted(type)), parameters, result),
    rank,
  });
  if (isComparison(operator)) return [form([type, type], binder.core.of('bool'))];
  if (isBitwise(operator)) return [form([type, type], type)];
  const mixed = [form([type, underlying], type, 1), form([underlying, type], type, 2)];
  return operator === '+' ? mixed : operator === '-' ? [form([type, type], underlying), ...mixed] : [];
}

function concatenationForms(binder: Binder): OperatorForm[] {
  const [string, object] = [binder.core.of('string'), binder.core.of('object')];
  const unboxed = (value: BoundExpression): BoundExpression =>
    value.kind === 'convert' && value.conversion === 'box' && value.type === object ? value.operand : value;
  const build = ([left, right]: readonly BoundExpression[], span: Span): BoundExpression =>
    concatenate(binder, toText(binder, unboxed(left)), toText(binder, unboxed(right)), span);
  return [
    [string, string],
    [string, object],
    [object, string],
  ].map((parameters) => ({ parameters, result: string, build }));
}

export function combineDelegates(
  binder: Binder,
  operator: '+' | '-',
  operands: readonly BoundExpression[],
  span: Span,
): BoundExpression {
  const method = libraryMethod(binder.core.named('System.Delegate'), operator === '+' ? 'Combine' : 'Remove', 2);
  return retype(call(undefined, method, operands, span), operands[0].type);
}

function delegateForm(binder: Binder, operator: '+' | '-', type: NamedType): OperatorForm {
  return {
    parameters: [type, type],
    result: type,
    build: (operands, span) => combineDelegates(binder, operator, operands, span),
  };
}
