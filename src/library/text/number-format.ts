/** Numbers as text in the invariant culture. Pinned by library/number-formats. */
import { Decimal } from '../../compiler/numerics/decimal';
import type { IntegerKeyword, NumericKeyword } from '../../compiler/symbols/definitions';
import type { Machine } from '../../vm/machine';
import { costs } from '../costs';
import { formatError } from '../errors';
import { formatCustomNumber } from './custom-number-format';
import {
  type Digits,
  decimalDigits,
  exactDigits,
  exponentText,
  fractionPart,
  roundDigits,
  scaledDigits,
  shifted,
  shortestDigits,
  wholePart,
} from './digits';

export type Numeric = number | bigint | Decimal;

export const integerBits: Readonly<Record<IntegerKeyword, number>> = {
  sbyte: 8,
  byte: 8,
  short: 16,
  ushort: 16,
  char: 16,
  int: 32,
  uint: 32,
  long: 64,
  ulong: 64,
};

/** A letter and a precision, as in `F2`. */
interface Standard {
  readonly letter: string;
  readonly isLowerCase: boolean;
  readonly precision: number | undefined;
}

export function formatNumber(vm: Machine, value: Numeric, keyword: NumericKeyword, format?: string | null): string {
  if (keyword === 'double' || keyword === 'float') return formatReal(vm, value as number, keyword === 'float', format);
  if (!format) return String(value);
  vm.charge(costs.formatNumber + format.length);
  const standard = readStandard(vm, format);
  const digits = value instanceof Decimal ? decimalDigits(value) : scaledDigits(BigInt(value));
  if (!standard) return formatCustomNumber(digits, format, false);
  const { letter, precision } = standard;
  if (letter === 'G' || letter === 'R') {
    if (precision) return general(roundDigits(digits, precision), precision, standard.isLowerCase);
    return String(value instanceof Decimal && precision === 0 ? value.trimmed() : value);
  }
  if (keyword !== 'decimal' && !(value instanceof Decimal) && 'DXB'.includes(letter)) {
    if (letter === 'D') return sign(digits) + wholePart(digits).padStart(precision || 1, '0');
    const text = BigInt.asUintN(integerBits[keyword], BigInt(value)).toString(letter === 'X' ? 16 : 2);
    return (standard.isLowerCase ? text : text.toUpperCase()).padStart(precision ?? 0, '0');
  }
  return formatStandard(vm, digits, standard, false);
}

function formatReal(vm: Machine, value: number, isFloat: boolean, format: string | null | undefined): string {
  const size = Math.abs(value);
  const isAsInJavaScript = !format && !isFloat && size >= 1e-4 && size < 1e15;
  if (isAsInJavaScript || !Number.isFinite(value)) return String(value);
  const exactLength = 50 + Math.abs(Math.round(Math.log2(size || 1)));
  vm.charge(costs.formatNumber + costs.exactDigit * exactLength + (format?.length ?? 0));
  const standard = readStandard(vm, format || 'G');
  if (!standard) return formatCustomNumber(roundDigits(exactDigits(value), isFloat ? 7 : 15, true), format ?? '', true);
  const { letter, precision, isLowerCase } = standard;
  if (letter === 'R' || (letter === 'G' && !precision)) {
    return general(shortestDigits(value, isFloat), isFloat ? 9 : 17, isLowerCase);
  }
  const digits = exactDigits(value);
  if (letter === 'G' && precision) return general(roundDigits(digits, precision, true), precision, isLowerCase);
  return formatStandard(vm, digits, standard, true);
}

function readStandard(vm: Machine, format: string): Standard | undefined {
  if (!/^[a-z]\d*$/i.test(format)) return undefined;
  const precision = format.length > 1 ? Number(format.slice(1)) : undefined;
  if (precision !== undefined) {
    if (precision > 999_999_999) throw formatError(vm, 'Format specifier was invalid.');
    vm.checkLength(precision);
  }
  return { letter: format[0].toUpperCase(), isLowerCase: format[0] >= 'a', precision };
}

/** A `double` or `float` rounds a tie to even and keeps the sign of a zero; the other types do neither. */
function formatStandard(vm: Machine, number: Digits, standard: Standard, isReal: boolean): string {
  const { letter, precision = letter === 'E' ? 6 : 2 } = standard;
  if (letter === 'E') {
    const rounded = roundDigits(number, precision + 1, isReal);
    return scientific(rounded, rounded.digits.padEnd(precision + 1, '0'), standard.isLowerCase, 3);
  }
  const scaled = letter === 'P' ? shifted(number, 2) : number;
  const rounded = roundDigits(scaled, scaled.point + precision, isReal);
  const minus = isReal || rounded.digits !== '' ? sign(rounded) : '';
  const whole = wholePart(rounded) || '0';
  const fraction = precision > 0 ? `.${fractionPart(rounded).padEnd(precision, '0')}` : '';
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',') + fraction;
  switch (letter) {
    case 'F':
      return minus + whole + fraction;
    case 'N':
      return minus + grouped;
    case 'P':
      return `${minus}${grouped} %`;
    case 'C':
      return minus ? `(¤${grouped})` : `¤${grouped}`;
    default:
      throw formatError(vm, 'Format specifier was invalid.');
  }
}

function general(number: Digits, maxWholeDigits: number, isLowerCase: boolean): string {
  if (number.point > maxWholeDigits || number.point < -3) return scientific(number, number.digits, isLowerCase, 2);
  const fraction = fractionPart(number);
  return `${sign(number)}${wholePart(number) || '0'}${fraction && '.'}${fraction}`;
}

function scientific(number: Digits, digits: string, isLowerCase: boolean, exponentWidth: number): string {
  const exponent = exponentText(isLowerCase ? 'e' : 'E', number.digits === '' ? 0 : number.point - 1, exponentWidth);
  return `${sign(number)}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}${exponent}`;
}

function sign(number: Digits): string {
  return number.isNegative ? '-' : '';
}
