import type { Decimal } from '../../../compiler/numerics/decimal';
import type { IntegerKeyword } from '../../../compiler/symbols/definitions';
import { type LibraryMember, member, type NativeType } from '../../declare';
import { isNegative } from '../../text/digits';
import { integerBits } from '../../text/number-format';
import { isSigned } from '../../text/number-parse';
import { defineNumber, integerKeywords } from './number-members';

function constant(keyword: string, name: string, value: string | bigint, doc: string): LibraryMember {
  return member(`public const ${keyword} ${name} = ${value};`, doc);
}

function limits(keyword: string, min: string | bigint, max: string | bigint): LibraryMember[] {
  return [
    constant(keyword, 'MinValue', min, 'The lowest value.'),
    constant(keyword, 'MaxValue', max, 'The highest value.'),
  ];
}

function integer(keyword: IntegerKeyword): NativeType {
  const bits = integerBits[keyword];
  const count = 1n << BigInt(bits);
  const min = isSigned(keyword) ? -count / 2n : 0n;
  return defineNumber(
    keyword,
    `${isSigned(keyword) ? 'A signed' : 'An unsigned'} integer of ${bits} bits: ${keyword}.`,
    [
      ...limits(keyword, min, min + count - 1n),
      member(`public static bool IsEvenInteger(${keyword} value) => value % 2 == 0;`, 'Whether it is even.'),
      member(`public static bool IsOddInteger(${keyword} value) => value % 2 != 0;`, 'Whether it is odd.'),
    ],
  );
}

function real(keyword: 'float' | 'double', max: string, epsilon: string): NativeType {
  const suffix = keyword[0];
  const math = keyword === 'float' ? 'MathF' : 'Math';
  const test = (name: string, doc: string, holds: (value: number) => boolean): LibraryMember =>
    member(`public static bool ${name}(${keyword} ${suffix})`, doc, (_, value: number) => holds(value));
  return defineNumber(keyword, `A floating-point number of ${keyword === 'float' ? 32 : 64} bits: ${keyword}.`, [
    ...limits(keyword, `-${max}${suffix}`, max + suffix),
    constant(keyword, 'Epsilon', epsilon + suffix, 'The smallest positive value.'),
    constant(keyword, 'NaN', `0${suffix} / 0${suffix}`, 'Not a number.'),
    constant(keyword, 'PositiveInfinity', `1${suffix} / 0${suffix}`, 'Above every number.'),
    constant(keyword, 'NegativeInfinity', `-1${suffix} / 0${suffix}`, 'Below every number.'),
    constant(keyword, 'Pi', Math.PI + suffix, 'π.'),
    constant(keyword, 'E', Math.E + suffix, 'The base of natural logarithms.'),
    ...['Round', 'Floor', 'Ceiling', 'Truncate', 'Sqrt'].map((name) =>
      member(`public static ${keyword} ${name}(${keyword} x) => ${math}.${name}(x);`, `As ${math}.${name}.`),
    ),
    member(
      `public static ${keyword} Round(${keyword} x, int digits) => ${math}.Round(x, digits);`,
      `As ${math}.Round.`,
    ),
    member(`public static ${keyword} Pow(${keyword} x, ${keyword} y) => ${math}.Pow(x, y);`, `As ${math}.Pow.`),
    test('IsNaN', 'Whether it is not a number.', Number.isNaN),
    test('IsFinite', 'Whether it is neither infinite nor NaN.', Number.isFinite),
    test('IsInteger', 'Whether it is whole.', Number.isInteger),
    test('IsInfinity', 'Whether it is infinite.', (value) => Math.abs(value) === Infinity),
    test('IsPositiveInfinity', 'Whether it is positive infinity.', (value) => value === Infinity),
    test('IsNegativeInfinity', 'Whether it is negative infinity.', (value) => value === -Infinity),
    test('IsNegative', 'Whether its sign bit is set.', (value) => isNegative(value) || Number.isNaN(value)),
  ]);
}

const decimalMax = '79228162514264337593543950335m';

const decimalOperators = { Add: '+', Subtract: '-', Multiply: '*', Divide: '/', Remainder: '%' };

const decimal = defineNumber('decimal', 'A number of 28 decimal digits: decimal.', [
  ...limits('decimal', `-${decimalMax}`, decimalMax),
  constant('decimal', 'Zero', '0m', '0.'),
  constant('decimal', 'One', '1m', '1.'),
  constant('decimal', 'MinusOne', '-1m', '-1.'),
  ...['int', 'long', 'double'].map((from) =>
    member(`public Decimal(${from} value) { this = (decimal)value; }`, 'Converts a number.'),
  ),
  member('public byte Scale { get; }', 'How many digits follow the point.', (_, self: Decimal) => self.scale),
  ...Object.entries(decimalOperators).map(([name, symbol]) =>
    member(`public static decimal ${name}(decimal d1, decimal d2) => d1 ${symbol} d2;`, `d1 ${symbol} d2.`),
  ),
  member('public static decimal Negate(decimal d) => -d;', '-d.'),
  member('public static int Compare(decimal d1, decimal d2) => d1.CompareTo(d2);', 'Negative if the first is smaller.'),
  member('public static int ToInt32(decimal d) => (int)d;', 'Its whole part.'),
  member('public static double ToDouble(decimal d) => (double)d;', 'The nearest double.'),
  ...['Floor', 'Ceiling', 'Truncate', 'Round'].map((name) =>
    member(`public static decimal ${name}(decimal d) => Math.${name}(d);`, `As Math.${name}.`),
  ),
  member('public static decimal Round(decimal d, int decimals) => Math.Round(d, decimals);', 'As Math.Round.'),
  member('public static decimal Round(decimal d, MidpointRounding mode) => Math.Round(d, mode);', 'As Math.Round.'),
  member(
    'public static decimal Round(decimal d, int decimals, MidpointRounding mode) => Math.Round(d, decimals, mode);',
    'As Math.Round.',
  ),
]);

export const numberTypes: readonly NativeType[] = [
  ...integerKeywords.map(integer),
  real('float', '3.40282347E+38', '1.4E-45'),
  real('double', '1.7976931348623157E+308', '4.9406564584124654E-324'),
  decimal,
];
