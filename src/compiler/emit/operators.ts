import type { Binary, BinaryOperator, BoundExpression, Convert } from '../bound/expressions';
import { binaryOperation } from '../numerics/arithmetic';
import { keepsValue, numericConversion } from '../numerics/conversions';
import type { NumericKeyword } from '../symbols/definitions';
import { displayType } from '../symbols/display';
import { enumUnderlying, kindOf, numericKeyword } from '../symbols/type-facts';
import type { TypeSymbol } from '../symbols/types';
import type { Emitter } from './emitter';
import { emitOperands, emitValue } from './expressions';
import { noRegister, Op } from './instruction';

const uncheckedIntOps: Partial<Record<BinaryOperator, Op>> = {
  '+': Op.AddInt,
  '-': Op.SubtractInt,
  '*': Op.MultiplyInt,
  '/': Op.DivideInt,
  '%': Op.RemainderInt,
  '&': Op.AndInt,
  '^': Op.XorInt,
};

const doubleOps: Partial<Record<BinaryOperator, Op>> = {
  '+': Op.AddDouble,
  '-': Op.SubtractDouble,
  '*': Op.MultiplyDouble,
  '/': Op.DivideDouble,
};

function specializedOp({ operator, operands, checked }: Binary): Op | undefined {
  if (operands === 'int' && !checked) return uncheckedIntOps[operator];
  if (operands === 'double') return doubleOps[operator];
  if (operands === 'string') return operator === '+' ? Op.Concatenate : Op.CompareStrings;
  return operands === 'decimal' ? Op.DecimalBinary : undefined;
}

function mayBeString(node: BoundExpression): boolean {
  if (node.kind === 'convert' && node.conversion !== 'cast') return mayBeString(node.operand);
  if (node.kind === 'literal') return typeof node.value === 'string';
  const { type } = node;
  return (
    type.kind === 'parameter' || type.keyword === 'object' || type.keyword === 'string' || kindOf(type) === 'interface'
  );
}

export function emitBinaryOperands(emitter: Emitter, { operands, left, right }: Binary): number[] {
  const registers = emitOperands(emitter, [left, right]);
  if (operands === 'reference' && emitter.line && mayBeString(left) && mayBeString(right)) {
    emitter.add(Op.CheckIdentity, noRegister, registers[0], registers[1]);
  }
  return registers;
}

export function emitBinary(emitter: Emitter, node: Binary, into: number): number {
  const [left, right] = emitBinaryOperands(emitter, node);
  const operand = binaryOperation(node.operator, node.operands, node.checked);
  return emitter.add(specializedOp(node) ?? Op.Binary, into, left, right, { operand });
}

function representation(type: TypeSymbol): NumericKeyword {
  const keyword = numericKeyword(enumUnderlying(type) ?? type);
  if (!keyword) throw new Error(`${displayType(type)} is not a numeric type.`);
  return keyword;
}

/** Whether the value stays as it is. */
export function isFree({ conversion, operand, type }: Convert): boolean {
  if (conversion === 'numeric') return keepsValue(representation(operand.type), representation(type));
  return conversion === 'identity';
}

/** For a conversion that is not free. */
export function emitConversion(emitter: Emitter, node: Convert, into: number): number {
  const source = emitValue(emitter, node.operand);
  if (node.conversion === 'box') return emitter.addTyped(Op.Box, node.operand.type, into, source);
  if (node.conversion === 'cast') return emitter.addTyped(Op.Cast, node.type, into, source);
  const operand = numericConversion(representation(node.operand.type), representation(node.type), node.checked);
  return emitter.add(Op.Unary, into, source, noRegister, { operand });
}
