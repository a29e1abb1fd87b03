/** C#'s built-in operators, shared by constant folding and the VM. */
import type { Binary, BinaryOperator, Unary, UnaryOperator } from '../bound/expressions';
import type { ConstantValue } from '../symbols/constant';
import { divideByZero, outOfRange, overflow } from './arithmetic-fault';
import type { Decimal } from './decimal';

export type BinaryOperation = (a: ConstantValue, b: ConstantValue) => ConstantValue;

export type UnaryOperation = (operand: ConstantValue) => ConstantValue;

/** The operand types follow from the table that holds the operation. */
type Operations = Partial<Record<BinaryOperator, (a: never, b: never) => ConstantValue>>;

const minInt = -0x80000000;
const minLong = -(1n << 63n);

const equality: Operations = {
  '==': (a: unknown, b: unknown) => a === b,
  '!=': (a: unknown, b: unknown) => a !== b,
};

const ordering: Operations = {
  ...equality,
  '<': (a: number | bigint, b: number | bigint) => a < b,
  '<=': (a: number | bigint, b: number | bigint) => a <= b,
  '>': (a: number | bigint, b: number | bigint) => a > b,
  '>=': (a: number | bigint, b: number | bigint) => a >= b,
};

const boolOperations: Operations = {
  ...equality,
  '&': (a: boolean, b: boolean) => a && b,
  '|': (a: boolean, b: boolean) => a || b,
  '^': (a: boolean, b: boolean) => a !== b,
};

const stringOperations: Operations = {
  ...equality,
  '+': (a: string | null, b: string | null) => (a ?? '') + (b ?? ''),
};

const decimalOperations: Operations = {
  '+': (a: Decimal, b: Decimal) => fitDecimal(a.add(b)),
  '-': (a: Decimal, b: Decimal) => fitDecimal(a.subtract(b)),
  '*': (a: Decimal, b: Decimal) => fitDecimal(a.multiply(b)),
  '/': (a: Decimal, b: Decimal) => (b.isZero() ? divideByZero() : fitDecimal(a.divide(b))),
  '%': (a: Decimal, b: Decimal) => (b.isZero() ? divideByZero() : fitDecimal(a.remainder(b))),
  '==': (a: Decimal, b: Decimal) => a.compare(b) === 0,
  '!=': (a: Decimal, b: Decimal) => a.compare(b) !== 0,
  '<': (a: Decimal, b: Decimal) => a.compare(b) < 0,
  '<=': (a: Decimal, b: Decimal) => a.compare(b) <= 0,
  '>': (a: Decimal, b: Decimal) => a.compare(b) > 0,
  '>=': (a: Decimal, b: Decimal) => a.compare(b) >= 0,
};

export function fitDecimal(value: Decimal | undefined): Decimal {
  return value ?? outOfRange('a Decimal');
}

function operations32(wrap: (value: number) => number, checked: boolean): Operations {
  const fitted = checked ? (exact: number): number => (wrap(exact) === exact ? wrap(exact) : overflow()) : wrap;
  // The quotient of the least value and -1 overflows even when unchecked, and so does the remainder.
  const divisor = (a: number, b: number): number =>
    b === 0 ? divideByZero() : a === minInt && b === -1 ? overflow() : b;
  return {
    ...ordering,
    '+': (a: number, b: number) => fitted(a + b),
    '-': (a: number, b: number) => fitted(a - b),
    '*': checked ? (a: number, b: number) => fitted(a * b) : (a: number, b: number) => wrap(Math.imul(a, b)),
    '/': (a: number, b: number) => wrap(a / divisor(a, b)),
    '%': (a: number, b: number) => wrap(a % divisor(a, b)),
    '&': (a: number, b: number) => wrap(a & b),
    '|': (a: number, b: number) => wrap(a | b),
    '^': (a: number, b: number) => wrap(a ^ b),
    '<<': (a: number, b: number) => wrap(a << b),
    '>>': (a: number, b: number) => wrap(a < 0 ? a >> b : a >>> b),
    '>>>': (a: number, b: number) => wrap(a >>> b),
  };
}

function operations64(wrap: (value: bigint) => bigint, checked: boolean): Operations {
  const fitted = checked ? (exact: bigint): bigint => (wrap(exact) === exact ? exact : overflow()) : wrap;
  const divisor = (a: bigint, b: bigint): bigint =>
    b === 0n ? divideByZero() : b === -1n && a === minLong ? overflow() : b;
  return {
    ...ordering,
    '+': (a: bigint, b: bigint) => fitted(a + b),
    '-': (a: bigint, b: bigint) => fitted(a - b),
    '*': (a: bigint, b: bigint) => fitted(a * b),
    '/': (a: bigint, b: bigint) => a / divisor(a, b),
    '%': (a: bigint, b: bigint) => a % divisor(a, b),
    '&': (a: bigint, b: bigint) => a & b,
    '|': (a: bigint, b: bigint) => a | b,
    '^': (a: bigint, b: bigint) => a ^ b,
    '<<': (a: bigint, b: number) => wrap(a << BigInt(b & 63)),
    '>>': (a: bigint, b: number) => a >> BigInt(b & 63),
    '>>>': (a: bigint, b: number) => wrap(BigInt.asUintN(64, a) >> BigInt(b & 63)),
  };
}

function floatingOperations(round: (value: number) => number): Operations {
  return {
    ...ordering,
    '+': (a: number, b: number) => round(a + b),
    '-': (a: number, b: number) => round(a - b),
    '*': (a: number, b: number) => round(a * b),
    '/': (a: number, b: number) => round(a / b),
    '%': (a: number, b: number) => round(a % b),
  };
}

function operationsOn(operands: Binary['operands'], checked: boolean): Operations {
  switch (operands) {
    case 'int':
      return operations32((value) => value | 0, checked);
    case 'uint':
      return operations32((value) => value >>> 0, checked);
    case 'long':
      return operations64((value) => BigInt.asIntN(64, value), checked);
    case 'ulong':
      return operations64((value) => BigInt.asUintN(64, value), checked);
    case 'float':
      return floatingOperations(Math.fround);
    case 'double':
      return floatingOperations((value) => value);
    case 'decimal':
      return decimalOperations;
    case 'bool':
      return boolOperations;
    case 'string':
      return stringOperations;
    case 'reference':
      return equality;
  }
}

/** The operation may throw an `ArithmeticFault`. */
export function binaryOperation(
  operator: BinaryOperator,
  operands: Binary['operands'],
  checked = false,
): BinaryOperation {
  const operation = operationsOn(operands, checked)[operator];
  if (!operation) throw new Error(`There is no operator ${operator} on ${operands}.`);
  return operation as BinaryOperation;
}

/** The operation may throw an `ArithmeticFault`. */
export function unaryOperation(operator: UnaryOperator, operands: Unary['operands'], checked = false): UnaryOperation {
  if (operator === '!') return (operand) => !operand;
  const isWide = operands === 'long' || operands === 'ulong';
  if (operator === '~') {
    const flip = binaryOperation('^', operands);
    const allBits = operands === 'ulong' ? BigInt.asUintN(64, -1n) : isWide ? -1n : -1;
    return (operand) => flip(operand, allBits);
  }
  if (operands === 'decimal') return (operand) => (operand as Decimal).negate();
  if (operands === 'float' || operands === 'double') return (operand) => -(operand as number);
  const subtract = binaryOperation('-', operands, checked);
  const zero = isWide ? 0n : 0;
  return (operand) => subtract(zero, operand);
}
