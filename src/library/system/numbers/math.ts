import { Decimal, type Rounding } from '../../../compiler/numerics/decimal';
import type { NumericKeyword } from '../../../compiler/symbols/definitions';
import type { Machine } from '../../../vm/machine';
import { type Call, defineEnum, defineType, type LibraryMember, member, type NativeType } from '../../declare';
import { argumentError, argumentOutOfRange, negationOverflow, overflow } from '../../errors';
import { formatNumber, type Numeric } from '../../text/number-format';
import { fitInteger } from '../../text/number-parse';
import { numberKeywords } from './number-members';
import { roundToEven } from './rounding';

const roundings: readonly Rounding[] = ['ToEven', 'AwayFromZero', 'ToZero', 'ToNegativeInfinity', 'ToPositiveInfinity'];

const realRoundings: Readonly<Record<Rounding, (value: number) => number>> = {
  ToEven: roundToEven,
  AwayFromZero: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  ToZero: Math.trunc,
  ToNegativeInfinity: Math.floor,
  ToPositiveInfinity: Math.ceil,
};

function round(vm: Machine, value: number | Decimal, keyword: NumericKeyword, digits: number, mode: number): Numeric {
  const rounding: Rounding | undefined = roundings[mode];
  if (!rounding)
    throw argumentError(vm, `The value '${mode}' is not valid for this usage of the type MidpointRounding.`, 'mode');
  if (value instanceof Decimal) {
    if (digits >= 0 && digits <= 28) return value.round(digits, rounding);
    throw argumentOutOfRange(vm, 'decimals', 'Decimal can only round to between 0 and 28 digits of precision.');
  }
  const [maxDigits, alreadyWhole, narrow] = keyword === 'float' ? [6, 1e8, Math.fround] : [15, 1e16, Number];
  if (digits < 0 || digits > maxDigits) {
    throw argumentOutOfRange(vm, 'digits', `Rounding digits must be between 0 and ${maxDigits}, inclusive.`);
  }
  const factor = Number(`1e${digits}`);
  return Math.abs(value) < alreadyWhole ? narrow(realRoundings[rounding](narrow(value * factor)) / factor) : value;
}

function roundingMembers(keyword: NumericKeyword, value: string, digits: string): LibraryMember[] {
  const head = `public static ${keyword} Round(${keyword} ${value}`;
  const doc = 'Rounds it; a tie goes to the even neighbour unless a mode is given.';
  const body = ({ vm }: Call, number: number | Decimal, places = 0, mode = 0): Numeric =>
    round(vm, number, keyword, places, mode);
  const directed = (name: string, what: string, mode: Rounding): LibraryMember =>
    member(
      `public static ${keyword} ${name}(${keyword} ${keyword === 'float' ? 'x' : 'd'})`,
      what,
      (call, number: number | Decimal) => body(call, number, 0, roundings.indexOf(mode)),
    );
  return [
    member(`${head})`, doc, body),
    member(`${head}, int ${digits})`, doc, body),
    member(`${head}, int ${digits}, MidpointRounding mode)`, doc, body),
    member(`${head}, MidpointRounding mode)`, doc, (call, number: number | Decimal, mode: number) =>
      body(call, number, 0, mode),
    ),
    directed('Floor', 'Rounds it down.', 'ToNegativeInfinity'),
    directed('Ceiling', 'Rounds it up.', 'ToPositiveInfinity'),
    directed('Truncate', 'Its whole part.', 'ToZero'),
  ];
}

/** JavaScript's `**` can miss a whole result by one bit, and gives NaN where C gives 1. */
function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const result = base ** exponent;
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return Number(`1e${exponent}`);
  const isWhole = Number.isInteger(base) && Number.isInteger(exponent) && exponent > 2 && Math.abs(base) > 1;
  return isWhole && Math.abs(result) < 1e40 ? Number(BigInt(base) ** BigInt(exponent)) : result;
}

function logarithm(value: number, base: number): number {
  return base === 1 || (value !== 1 && (base === 0 || base === Infinity))
    ? Number.NaN
    : Math.log(value) / Math.log(base);
}

/** Name, parameter names, documentation and function. */
const realFunctions: readonly (readonly [string, string, string, (a: number, b: number) => number])[] = [
  ['Sqrt', 'd', 'The square root.', Math.sqrt],
  ['Cbrt', 'd', 'The cube root.', Math.cbrt],
  ['Pow', 'x y', 'x to the power y.', power],
  ['Exp', 'd', 'e to a power.', Math.exp],
  ['Log', 'd', 'The natural logarithm.', Math.log],
  ['Log', 'a newBase', 'The logarithm to a base.', logarithm],
  ['Log10', 'd', 'The logarithm to base 10.', Math.log10],
  ['Log2', 'x', 'The logarithm to base 2.', Math.log2],
  ['Sin', 'a', 'The sine.', Math.sin],
  ['Cos', 'd', 'The cosine.', Math.cos],
  ['Tan', 'a', 'The tangent.', Math.tan],
  ['Asin', 'd', 'The arcsine.', Math.asin],
  ['Acos', 'd', 'The arccosine.', Math.acos],
  ['Atan', 'd', 'The arctangent.', Math.atan],
  ['Atan2', 'y x', 'The angle of a point.', Math.atan2],
  ['Sinh', 'value', 'The hyperbolic sine.', Math.sinh],
  ['Cosh', 'value', 'The hyperbolic cosine.', Math.cosh],
  ['Tanh', 'value', 'The hyperbolic tangent.', Math.tanh],
];

function floatNames(names: string): string {
  return names === 'y x' ? names : names.includes(' ') ? 'x y' : 'x';
}

function realMembers(keyword: 'float' | 'double'): LibraryMember[] {
  const narrow = keyword === 'float' ? Math.fround : Number;
  return [
    member(`public const ${keyword} PI = ${Math.PI}${keyword[0]};`, 'π.'),
    member(`public const ${keyword} Tau = ${2 * Math.PI}${keyword[0]};`, '2π.'),
    member(`public const ${keyword} E = ${Math.E}${keyword[0]};`, 'The base of natural logarithms.'),
    ...realFunctions.map(([name, names, doc, calculate]) =>
      member(
        `public static ${keyword} ${name}(${keyword} ${(keyword === 'float' ? floatNames(names) : names).replace(' ', `, ${keyword} `)})`,
        doc,
        (_, a: number, b: number) => narrow(calculate(a, b)),
      ),
    ),
  ];
}

function isLess(a: Numeric, b: Numeric): boolean {
  return a instanceof Decimal ? a.compare(b as Decimal) < 0 : a < (b as number | bigint);
}

function orderingMembers(keyword: NumericKeyword): LibraryMember[] {
  const pair = `${keyword} val1, ${keyword} val2`;
  return [
    member(`public static ${keyword} Min(${pair})`, 'The smaller.', (_, a: Numeric, b: Numeric) =>
      typeof a === 'number' ? Math.min(a, b as number) : isLess(a, b) ? a : b,
    ),
    member(`public static ${keyword} Max(${pair})`, 'The larger.', (_, a: Numeric, b: Numeric) =>
      typeof a === 'number' ? Math.max(a, b as number) : isLess(a, b) ? b : a,
    ),
  ];
}

function clamp(keyword: NumericKeyword): LibraryMember {
  const signature = `public static ${keyword} Clamp(${keyword} value, ${keyword} min, ${keyword} max)`;
  return member(signature, 'The nearest value in a range.', ({ vm }, value: Numeric, min: Numeric, max: Numeric) => {
    if (isLess(max, min)) {
      throw argumentError(
        vm,
        `'${formatNumber(vm, min, keyword)}' cannot be greater than ${formatNumber(vm, max, keyword)}.`,
      );
    }
    return isLess(value, min) ? min : isLess(max, value) ? max : value;
  });
}

function signMembers(keyword: NumericKeyword): LibraryMember[] {
  return [
    member(`public static ${keyword} Abs(${keyword} value)`, 'Its size without its sign.', ({ vm }, value: Numeric) => {
      if (value instanceof Decimal || keyword === 'decimal') return (value as Decimal).abs();
      if (keyword === 'float' || keyword === 'double') return Math.abs(value as number);
      const size = value < 0 ? fitInteger(-BigInt(value), keyword) : value;
      if (size === undefined) throw overflow(vm, negationOverflow);
      return size;
    }),
    member(`public static int Sign(${keyword} value)`, '-1, 0 or 1.', ({ vm }, value: Numeric) => {
      if (Number.isNaN(value))
        throw vm.raise('System.ArithmeticException', 'Function does not accept floating point Not-a-Number values.');
      return Math.sign(Number(value instanceof Decimal ? value.units : value)) | 0;
    }),
  ];
}

const math = defineType('System', 'public static class Math', 'Mathematical functions.', [
  ...realMembers('double'),
  ...roundingMembers('double', 'value', 'digits'),
  ...roundingMembers('decimal', 'd', 'decimals'),
  ...numberKeywords.flatMap(orderingMembers),
  ...numberKeywords.map(clamp),
  ...(['sbyte', 'short', 'int', 'long', 'float', 'double', 'decimal'] as const).flatMap(signMembers),
  member('public static long BigMul(int a, int b) => (long)a * b;', 'The product, which cannot overflow.'),
  ...['int', 'long'].flatMap((type) => [
    member(
      `public static ${type} DivRem(${type} a, ${type} b, out ${type} result) { result = a % b; return a / b; }`,
      'Quotient and remainder.',
    ),
    member(
      `public static (${type} Quotient, ${type} Remainder) DivRem(${type} left, ${type} right) => (left / right, left % right);`,
      'Quotient and remainder.',
    ),
  ]),
]);

export const mathTypes: readonly NativeType[] = [
  math,
  defineType('System', 'public static class MathF', 'Mathematical functions of floats.', [
    ...realMembers('float'),
    ...roundingMembers('float', 'x', 'digits'),
    ...orderingMembers('float'),
    ...signMembers('float'),
  ]),
  defineEnum(
    'System',
    'public enum MidpointRounding',
    'Which way to round.',
    Object.fromEntries(roundings.map((name, value) => [name, value])),
  ),
];
