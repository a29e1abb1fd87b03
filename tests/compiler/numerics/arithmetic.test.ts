import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binaryOperation, unaryOperation } from '../../../src/compiler/numerics/arithmetic';
import { ArithmeticFault } from '../../../src/compiler/numerics/arithmetic-fault';
import { integerFormats, numericConversion } from '../../../src/compiler/numerics/conversions';

const settings = { seed: 7, numRuns: 300 };
const keywords = Object.keys(integerFormats) as (keyof typeof integerFormats)[];

const held = (keyword, value: bigint) => (integerFormats[keyword].bits === 64 ? value : Number(value));

function wrapped(keyword, value: bigint) {
  const { bits, isSigned } = integerFormats[keyword];
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

function valuesOf(keyword) {
  const { min, max } = integerFormats[keyword];
  return fc.oneof(fc.bigInt({ min, max }), fc.constantFrom(min, max, 0n, 1n, wrapped(keyword, -1n)));
}

function outcome(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ArithmeticFault) return error.kind;
    throw error;
  }
}

function expected(keyword, exact: bigint, checked: boolean) {
  return checked && wrapped(keyword, exact) !== exact ? 'overflow' : held(keyword, wrapped(keyword, exact));
}

describe.each(['int', 'uint', 'long', 'ulong'] as const)('%s', (keyword) => {
  const exactly = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '^': (a, b) => a ^ b };

  it.each(Object.keys(exactly))('wraps or faults on %s as unbounded arithmetic predicts', (operator) => {
    const property = fc.property(valuesOf(keyword), valuesOf(keyword), fc.boolean(), (a, b, checked) => {
      const result = outcome(() => binaryOperation(operator, keyword, checked)(held(keyword, a), held(keyword, b)));
      expect(result).toBe(expected(keyword, exactly[operator](a, b), checked));
    });
    fc.assert(property, settings);
  });

  it('divides towards zero, and faults even when unchecked', () => {
    const property = fc.property(valuesOf(keyword), valuesOf(keyword), (a, b) => {
      const [quotient, remainder] = (['/', '%'] as const).map((operator) =>
        outcome(() => binaryOperation(operator, keyword, false)(held(keyword, a), held(keyword, b))),
      );
      expect(quotient).toBe(b === 0n ? 'divideByZero' : expected(keyword, a / b, true));
      expect(remainder).toBe(typeof quotient === 'string' ? quotient : held(keyword, a % b));
    });
    fc.assert(property, settings);
  });

  it('masks shift counts and complements within its width', () => {
    const property = fc.property(valuesOf(keyword), fc.integer({ min: -70, max: 70 }), (a, count) => {
      const masked = BigInt(count & (integerFormats[keyword].bits - 1));
      expect(binaryOperation('<<', keyword)(held(keyword, a), count)).toBe(expected(keyword, a << masked, false));
      expect(binaryOperation('>>', keyword)(held(keyword, a), count)).toBe(held(keyword, a >> masked));
      expect(unaryOperation('~', keyword)(held(keyword, a))).toBe(expected(keyword, ~a, false));
    });
    fc.assert(property, settings);
  });
});

it.each(keywords)('converts %s to every integer type', (from) => {
  const property = fc.property(valuesOf(from), fc.constantFrom(...keywords), fc.boolean(), (value, to, checked) => {
    expect(outcome(() => numericConversion(from, to, checked)(held(from, value)))).toBe(expected(to, value, checked));
  });
  fc.assert(property, settings);
});
