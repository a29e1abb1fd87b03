import { Decimal } from '../../../compiler/numerics/decimal';
import type { IntegerKeyword } from '../../../compiler/symbols/definitions';
import type { Machine } from '../../../vm/machine';
import { type Call, defineType, type LibraryMember, member } from '../../declare';
import { argumentOutOfRange, defaultMessages, nonNegative, overflow, unsupported } from '../../errors';
import { hashLong } from '../../protocols';
import { formatNumber } from '../../text/number-format';
import { fitInteger } from '../../text/number-parse';
import {
  formatMembers,
  type Order,
  orderInterfaces,
  orderMembers,
  orderOperators,
  parseMembers,
  Unparsed,
} from '../common-members';

const integerNames: Readonly<Partial<Record<IntegerKeyword, string>>> = {
  byte: 'an unsigned byte',
  short: 'an Int16',
  int: 'an Int32',
  uint: 'a UInt32',
  long: 'an Int64',
  ulong: 'a UInt64',
};

const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

const bitLength = (value: bigint): number => absolute(value).toString(16).length * 4;

/** Called before making a number of this many bits, so that the limits are met before the work is done. */
function reserve(vm: Machine, bits: number): void {
  vm.checkLength(bits);
  vm.charge(Math.ceil(bits / 16));
}

function divisor(vm: Machine, value: bigint): bigint {
  if (value === 0n) throw vm.raise('System.DivideByZeroException', defaultMessages.divideByZero);
  return value;
}

type Operation = (a: bigint, b: bigint, vm: Machine) => bigint;

function binary(head: string, doc: string, operate: Operation): LibraryMember {
  return member(
    `public static BigInteger ${head}(BigInteger left, BigInteger right)`,
    doc,
    ({ vm }, a: bigint, b: bigint) => {
      reserve(vm, bitLength(a) + bitLength(b));
      return operate(a, b, vm);
    },
  );
}

const arithmetic: readonly (readonly [symbol: string, name: string | undefined, doc: string, Operation])[] = [
  ['+', 'Add', 'The sum.', (a, b) => a + b],
  ['-', 'Subtract', 'The difference.', (a, b) => a - b],
  ['*', 'Multiply', 'The product.', (a, b) => a * b],
  ['/', undefined, 'The quotient.', (a, b, vm) => a / divisor(vm, b)],
  ['%', undefined, 'The remainder.', (a, b, vm) => a % divisor(vm, b)],
  ['&', undefined, 'The bits that both have.', (a, b) => a & b],
  ['|', undefined, 'The bits that either has.', (a, b) => a | b],
  ['^', undefined, 'The bits that differ.', (a, b) => a ^ b],
];

function shiftLeft({ vm }: Call, value: bigint, shift: number): bigint {
  reserve(vm, bitLength(value) + Math.max(shift, 0));
  return value << BigInt(shift);
}

function modularPower({ vm }: Call, value: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent < 0n) throw argumentOutOfRange(vm, 'exponent', 'The number must be greater than or equal to zero.');
  let result = 1n % divisor(vm, modulus);
  for (let square = value % modulus, left = exponent; left > 0n; left >>= 1n, square = (square * square) % modulus) {
    reserve(vm, bitLength(modulus) * 2);
    if (left & 1n) result = (result * square) % modulus;
  }
  return result;
}

function greatestCommonDivisor(a: bigint, b: bigint, vm: Machine): bigint {
  let [larger, smaller] = [a, b];
  while (smaller !== 0n) {
    reserve(vm, bitLength(larger));
    [larger, smaller] = [smaller, larger % smaller];
  }
  return absolute(larger);
}

function format(vm: Machine, value: bigint, text: string | null): string {
  if (text && /^[xbgr]\d*$/i.test(text) && !/^[gr]$/i.test(text)) throw unsupported(`the BigInteger format ${text}`);
  reserve(vm, bitLength(value));
  vm.charge(bitLength(value));
  return formatNumber(vm, value, 'long', text);
}

function toDouble(_: Call, value: bigint): number {
  // .NET drops the bits that do not fit, where JavaScript rounds.
  const dropped = BigInt(Math.max(absolute(value).toString(2).length - 53, 0));
  return Number((value / (1n << dropped)) << dropped);
}

const order: Order<bigint> = {
  compare: (_, a, b) => Number(a > b) - Number(a < b),
  hash: (_, value) => (value === BigInt.asIntN(32, value) ? Number(value) : hashLong(value)),
};

const conversions = Object.entries(integerNames).flatMap(([keyword, name]) => [
  member(`public static implicit operator BigInteger(${keyword} value)`, 'The same number.', (_, value: number) =>
    BigInt(value),
  ),
  member(
    `public static explicit operator ${keyword}(BigInteger value)`,
    'The same number, if it fits.',
    ({ vm }, value: bigint) => {
      const fitted = fitInteger(value, keyword as IntegerKeyword);
      if (fitted === undefined) throw overflow(vm, `Value was either too large or too small for ${name}.`);
      return fitted;
    },
  ),
]);

export const bigIntegerType = defineType(
  'System.Numerics',
  `public readonly struct BigInteger : ${orderInterfaces('BigInteger')}, IFormattable`,
  'A whole number of any size.',
  [
    ...['int', 'uint', 'long', 'ulong'].map((keyword) =>
      member(`public BigInteger(${keyword} value)`, 'The same number.', (_, value: number) => BigInt(value)),
    ),
    ...conversions,
    member('public static explicit operator double(BigInteger value)', 'The nearest double towards zero.', toDouble),
    member(
      'public static explicit operator BigInteger(decimal value)',
      'Its whole part.',
      (_, { units, scale }: Decimal) => units / 10n ** BigInt(scale),
    ),
    member(
      'public static explicit operator decimal(BigInteger value)',
      'The same number, if it fits.',
      ({ vm }, value: bigint) => {
        const fitted = Decimal.fit(value, 0);
        if (!fitted) throw overflow(vm, 'Value was either too large or too small for a Decimal.');
        return fitted;
      },
    ),
    ...[
      ['static BigInteger Zero => 0;', 'Zero.'],
      ['static BigInteger One => 1;', 'One.'],
      ['static BigInteger MinusOne => -1;', 'Minus one.'],
      ['bool IsZero => this == 0;', 'Whether it is zero.'],
      ['bool IsOne => this == 1;', 'Whether it is one.'],
      ['bool IsEven => this % 2 == 0;', 'Whether two divides it.'],
      ['int Sign => CompareTo(Zero);', '-1, 0 or 1.'],
      ['static BigInteger operator -(BigInteger value) => Zero - value;', 'Its negative.'],
      ['static BigInteger operator ++(BigInteger value) => value + One;', 'One more.'],
      ['static BigInteger operator --(BigInteger value) => value - One;', 'One less.'],
      ['static BigInteger operator >>(BigInteger value, int shift) => value << -shift;', 'Shifts its bits right.'],
      ['static BigInteger Abs(BigInteger value) => value.Sign < 0 ? -value : value;', 'Its size.'],
      ['static BigInteger Min(BigInteger left, BigInteger right) => left < right ? left : right;', 'The smaller.'],
      ['static BigInteger Max(BigInteger left, BigInteger right) => left > right ? left : right;', 'The larger.'],
      ['static BigInteger Divide(BigInteger dividend, BigInteger divisor) => dividend / divisor;', 'The quotient.'],
      ['static BigInteger Remainder(BigInteger dividend, BigInteger divisor) => dividend % divisor;', 'The remainder.'],
      [
        'static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder) { remainder = dividend % divisor; return dividend / divisor; }',
        'The quotient and the remainder.',
      ],
    ].map(([signature, doc]) => member(`public ${signature}`, doc)),
    ...arithmetic.flatMap(([symbol, name, doc, operate]) =>
      [`operator ${symbol}`, ...(name ? [name] : [])].map((head) => binary(head, doc, operate)),
    ),
    binary('GreatestCommonDivisor', 'The largest number that divides both.', greatestCommonDivisor),
    member('public static BigInteger operator <<(BigInteger value, int shift)', 'Shifts its bits left.', shiftLeft),
    member(
      'public static BigInteger Pow(BigInteger value, int exponent)',
      'A power.',
      ({ vm }, value: bigint, exponent: number) => {
        reserve(vm, bitLength(value) * nonNegative(vm, exponent, 'exponent'));
        return value ** BigInt(exponent);
      },
    ),
    member(
      'public static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)',
      'The remainder of a power.',
      modularPower,
    ),
    ...orderMembers('BigInteger', order),
    ...orderOperators('BigInteger', order),
    ...formatMembers(format),
    ...parseMembers('BigInteger', 'string value', (vm, text) => {
      reserve(vm, text.length * 4);
      return /^\s*[-+]?\d+\s*$/.test(text) ? BigInt(text) : new Unparsed('The value could not be parsed.');
    }),
  ],
  { defaultValue: () => 0n },
);
