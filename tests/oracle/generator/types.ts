import type { Dice } from './dice';

export const SMALL_INTEGERS = ['sbyte', 'byte', 'short', 'ushort', 'char'] as const;
export const WIDE_INTEGERS = ['int', 'uint', 'long', 'ulong'] as const;
export const INTEGERS = [...SMALL_INTEGERS, ...WIDE_INTEGERS] as const;
export const NUMBERS = [...INTEGERS, 'float', 'double', 'decimal'] as const;
export const TYPES = [...NUMBERS, 'bool', 'string', 'int?', 'Pair'] as const;

export type IntegerType = (typeof INTEGERS)[number];
export type NumberType = (typeof NUMBERS)[number];
export type Type = (typeof TYPES)[number];

const RANGES: Record<IntegerType, readonly [min: bigint, max: bigint]> = {
  sbyte: [-128n, 127n],
  byte: [0n, 255n],
  short: [-32768n, 32767n],
  ushort: [0n, 65535n],
  char: [0n, 65535n],
  int: [-(2n ** 31n), 2n ** 31n - 1n],
  uint: [0n, 2n ** 32n - 1n],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  ulong: [0n, 2n ** 64n - 1n],
};

export function isInteger(type: Type): type is IntegerType {
  return type in RANGES;
}

export function isNumber(type: Type): type is NumberType {
  return NUMBERS.some((number) => number === type);
}

/** Whether C# promotes the type to `int` before any arithmetic. */
export function isSmall(type: Type): boolean {
  return SMALL_INTEGERS.some((small) => small === type);
}

/** The types that convert to this one without a cast, itself included. */
export function widenTo(target: NumberType): NumberType[] {
  if (target === 'char') return [target];
  if (target === 'double') return [...INTEGERS, 'float', target];
  if (!isInteger(target)) return [...INTEGERS, target];
  const [min, max] = RANGES[target];
  return INTEGERS.filter((type) => RANGES[type][0] >= min && RANGES[type][1] <= max);
}

/** A literal of exactly this type, often at the edge of its range. */
export function literal(dice: Dice, type: Type): string {
  switch (type) {
    case 'bool':
      return dice.pick(['true', 'false']);
    case 'string':
      return dice.pick(['""', '"a"', '"await"', '" Two words "', '"42"', '"-7"', '@"\\é"']);
    case 'int?':
      return `(int?)${dice.oneIn(3) ? 'null' : literal(dice, 'int')}`;
    case 'Pair':
      return `new Pair(${literal(dice, 'int')}, ${literal(dice, 'long')})`;
    case 'float':
      return `(${fraction(dice, ['1e-40', '3.4e38', '16777216', '-0.0'])}f)`;
    case 'double':
      return `(${fraction(dice, ['5e-324', '1.7e308', '9007199254740993', '-0.0', '1e15', '1e-5'])}d)`;
    case 'decimal':
      return `(${fraction(dice, ['1.10', '0.000', '1e-28', '79228162514264337593543950335', '123456789.123456789'])}m)`;
    default:
      return `(${type})(${integer(dice, type)})`;
  }
}

function integer(dice: Dice, type: IntegerType): bigint {
  const [min, max] = RANGES[type];
  const anywhere = (BigInt(dice.below(2 ** 32)) << 32n) | BigInt(dice.below(2 ** 32));
  const small = BigInt(dice.below(20));
  return dice.pick([
    small,
    small,
    small,
    min < 0n ? -small : small * 6n,
    min,
    max,
    min + (anywhere % (max - min + 1n)),
  ]);
}

function fraction(dice: Dice, edges: readonly string[]): string {
  if (dice.oneIn(6)) return dice.pick(edges);
  const whole = dice.below(dice.pick([3, 100, 100_000]));
  return `${dice.oneIn(4) ? '-' : ''}${whole}.${dice.pick([0, 5, 25, dice.below(1000)])}`;
}
