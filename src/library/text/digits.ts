import type { Decimal } from '../../compiler/numerics/decimal';

/** A number as `0.digits × 10 ** point`, with no leading or trailing zero. Zero has no digits and its point at 0. */
export interface Digits {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly point: number;
}

function normalized(isNegative: boolean, text: string, point: number): Digits {
  const start = text.search(/[1-9]/);
  if (start < 0) return { isNegative, digits: '', point: 0 };
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return { isNegative, digits: text.slice(start, end), point: point - start };
}

/** Of `units / 10 ** scale`. */
export function scaledDigits(units: bigint, scale = 0): Digits {
  const text = String(units < 0n ? -units : units);
  return normalized(units < 0n, text, text.length - scale);
}

export function decimalDigits(value: Decimal): Digits {
  return scaledDigits(value.units, value.scale);
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** Every digit of a finite double. */
export function exactDigits(value: number): Digits {
  let whole = Math.abs(value);
  let halvings = 0;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return { ...scaledDigits(BigInt(whole) * 5n ** BigInt(halvings), halvings), isNegative: isNegative(value) };
}

/** The fewest digits that read back as the same double, or float. */
export function shortestDigits(value: number, isFloat: boolean): Digits {
  const size = Math.abs(value);
  if (isFloat && size !== 0) {
    let count = 1;
    while (Math.fround(Number(size.toPrecision(count))) !== size) count++;
    return roundDigits(exactDigits(value), count, true);
  }
  const [mantissa, exponent] = size.toExponential().split('e');
  return normalized(isNegative(value), mantissa.replace('.', ''), Number(exponent) + 1);
}

/** Keeps `count` leading digits. A tie goes away from zero unless `tiesToEven`. */
export function roundDigits(number: Digits, count: number, tiesToEven = false): Digits {
  const { digits, point } = number;
  if (count >= digits.length) return number;
  if (count < 0) return normalized(number.isNegative, '', 0);
  const kept = BigInt(digits.slice(0, count));
  const staysEven = tiesToEven && digits.slice(count) === '5' && kept % 2n === 0n;
  const text = String(digits[count] >= '5' && !staysEven ? kept + 1n : kept);
  return normalized(number.isNegative, text, point + text.length - count);
}

export function shifted(number: Digits, places: number): Digits {
  return number.digits === '' ? number : { ...number, point: number.point + places };
}

/** Empty for a number below one. */
export function wholePart({ digits, point }: Digits): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
}

export function fractionPart({ digits, point }: Digits): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}

export function exponentText(letter: string, exponent: number, width: number, showsPlus = true): string {
  return `${letter}${exponent < 0 ? '-' : showsPlus ? '+' : ''}${String(Math.abs(exponent)).padStart(width, '0')}`;
}
