/** Numbers from text in the invariant culture. Pinned by library/number-parsing. */
import { Decimal } from '../../compiler/numerics/decimal';
import type { IntegerKeyword, NumericKeyword } from '../../compiler/symbols/definitions';
import { unsupported } from '../errors';
import { integerBits, type Numeric } from './number-format';

export const numberStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowLeadingSign: 4,
  AllowTrailingSign: 8,
  AllowParentheses: 16,
  AllowDecimalPoint: 32,
  AllowThousands: 64,
  AllowExponent: 128,
  AllowCurrencySymbol: 256,
  AllowHexSpecifier: 512,
  AllowBinarySpecifier: 1024,
  Integer: 7,
  HexNumber: 515,
  BinaryNumber: 1027,
  Number: 111,
  Float: 167,
  Currency: 383,
  Any: 511,
} as const;

export type ParseFailure = 'format' | 'overflow';

function defaultStyle(keyword: NumericKeyword): number {
  if (keyword === 'double' || keyword === 'float') return numberStyles.Float | numberStyles.AllowThousands;
  return keyword === 'decimal' ? numberStyles.Number : numberStyles.Integer;
}

export function isSigned(keyword: IntegerKeyword): boolean {
  return keyword === 'sbyte' || keyword === 'short' || keyword === 'int' || keyword === 'long';
}

/** The low bits of an integer, as the VM holds the type. */
export function wrapInteger(value: bigint, keyword: IntegerKeyword): number | bigint {
  const bits = integerBits[keyword];
  const wrapped = isSigned(keyword) ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  return bits === 64 ? wrapped : Number(wrapped);
}

/** The integer as the VM holds the type, if it is in range. */
export function fitInteger(value: bigint, keyword: IntegerKeyword): number | bigint | undefined {
  const wrapped = wrapInteger(value, keyword);
  return BigInt(wrapped) === value ? wrapped : undefined;
}

export function parseNumber(
  text: string,
  keyword: NumericKeyword,
  style = defaultStyle(keyword),
): Numeric | ParseFailure {
  let body = text.replace(/(?<!\0)\0+$/, '');
  if (style & numberStyles.AllowLeadingWhite) body = body.replace(/^[\t-\r ]+/, '');
  if (style & numberStyles.AllowTrailingWhite) body = body.replace(/(?<![\t-\r ])[\t-\r ]+$/, '');
  if (style > numberStyles.Any || style < 0) return parseBits(body, keyword, style);
  const plain = plainForm(body, style);
  if (keyword === 'double' || keyword === 'float') {
    if (plain === undefined) return parseNonFinite(text);
    return keyword === 'float' ? Math.fround(Number(plain)) : Number(plain);
  }
  if (plain === undefined) return 'format';
  const value = Decimal.parse(plain);
  if (!value) return 'overflow';
  if (keyword === 'decimal') return value;
  return (value.trimmed().scale === 0 ? fitInteger(value.toBigInt(), keyword) : undefined) ?? 'overflow';
}

/** The number with nothing but a leading minus, digits, a point and an exponent. */
function plainForm(text: string, style: number): string | undefined {
  const match = /^([^\d.,]*)(\d[\d,]*)?(\.\d*)?(e[+-]?\d+)?([^\d.,]*)$/i.exec(text);
  if (!match) return undefined;
  const [, prefix, whole = '', fraction = '', exponent = '', suffix] = match;
  if (whole === '' && fraction.length < 2) return undefined;
  const affixes = `${prefix}n${suffix.replace(/[\t-\r ]/g, style & numberStyles.AllowTrailingWhite ? '' : '?')}`;
  const signs = affixes.replace(/¤ */, '');
  const needs: [boolean, number][] = [
    [whole.includes(','), numberStyles.AllowThousands],
    [fraction !== '', numberStyles.AllowDecimalPoint],
    [exponent !== '', numberStyles.AllowExponent],
    [signs !== affixes, numberStyles.AllowCurrencySymbol],
    [/^[+-]/.test(signs), numberStyles.AllowLeadingSign],
    [/[+-]$/.test(signs), numberStyles.AllowTrailingSign],
    [signs === '(n)', numberStyles.AllowParentheses],
  ];
  if (!/^([+-]?n|n[+-]|\(n\))$/.test(signs) || needs.some(([isUsed, flag]) => isUsed && !(style & flag)))
    return undefined;
  return `${/[-(]/.test(signs) ? '-' : ''}${whole.replaceAll(',', '')}${fraction}${exponent}`;
}

function parseNonFinite(text: string): number | ParseFailure {
  const match = /^([+-]?)(infinity|nan)$/.exec(text.trim().toLowerCase());
  if (!match) return 'format';
  return match[2] === 'nan' ? Number.NaN : Number(`${match[1]}Infinity`);
}

function parseBits(text: string, keyword: NumericKeyword, style: number): Numeric | ParseFailure {
  const specifier = style & ~(numberStyles.AllowLeadingWhite | numberStyles.AllowTrailingWhite);
  const isHex = specifier === numberStyles.AllowHexSpecifier;
  const isValid = isHex || specifier === numberStyles.AllowBinarySpecifier;
  if (!isValid || keyword === 'double' || keyword === 'float' || keyword === 'decimal') {
    throw unsupported(`parsing ${keyword} with NumberStyles ${style}`);
  }
  if (!(isHex ? /^[\da-f]+$/i : /^[01]+$/).test(text)) return 'format';
  const value = BigInt(`${isHex ? '0x' : '0b'}${text}`);
  return value >> BigInt(integerBits[keyword]) ? 'overflow' : wrapInteger(value, keyword);
}
