import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../../../src/compiler/numerics/decimal';

const settings = { seed: 28, numRuns: 300 };

const decimals = (bits) =>
  fc
    .tuple(fc.bigInt(-(2n ** bits) + 1n, 2n ** bits - 1n), fc.integer({ min: 0, max: bits > 40n ? 28 : 8 }))
    .map(([units, scale]) => Decimal.fit(units, scale));

test.each([
  ['.5', '0.5'],
  ['1e3', '1000'],
  ['1.50e-1', '0.150'],
  ['1e-400', '0.0000000000000000000000000000'],
  ['79228162514264337593543950335', '79228162514264337593543950335'],
  ['79228162514264337593543950336', undefined],
  ['1e999999999', undefined],
  ['.', undefined],
])('reads %s as %s', (text, expected) => {
  expect(Decimal.parse(text)?.toString()).toBe(expected);
});

test('reads its own text back, scale included', () => {
  fc.assert(
    fc.property(decimals(96n), (value) => {
      expect(Decimal.parse(value.toString())).toEqual(value);
    }),
    settings,
  );
});

test('undoes an exact sum or product', () => {
  fc.assert(
    fc.property(decimals(40n), decimals(40n), (a, b) => {
      expect(a.add(b).subtract(b).compare(a)).toBe(0);
      if (!b.isZero()) expect(a.multiply(b).divide(b).compare(a)).toBe(0);
    }),
    settings,
  );
});

test('gives undefined on overflow', () => {
  const half = Decimal.parse('0.5');
  expect([
    Decimal.max.add(half),
    Decimal.max.divide(half),
    Decimal.fromDouble(1e29),
    Decimal.fromFloat(Number.NaN),
  ]).toEqual(Array(4).fill(undefined));
});
