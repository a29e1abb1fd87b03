import type { LiteralValue } from '../ast';
import type { Scanner } from './scanner';
import type { Token } from './token';

const integerRanges = [
  { type: 'int', max: 2n ** 31n - 1n, unsigned: false, long: false },
  { type: 'uint', max: 2n ** 32n - 1n, unsigned: true, long: false },
  { type: 'long', max: 2n ** 63n - 1n, unsigned: false, long: true },
  { type: 'ulong', max: 2n ** 64n - 1n, unsigned: true, long: true },
] as const;

const zero: LiteralValue = { type: 'int', value: 0n, hasSuffix: false };

export function scanNumber(s: Scanner): Token {
  const start = s.position;
  const prefixed = s.match(/0[xX][\da-fA-F_]*|0[bB][01_]*/y);
  const written = prefixed || s.match(/[\d_]*(\.\d[\d_]*)?([eE][+-]?[\d_]*)?/y);
  const digits = written.replaceAll('_', '');
  const realSuffix = prefixed ? '' : s.match(/[fdm]/iy).toLowerCase();
  const isReal = !prefixed && (realSuffix !== '' || /[.e]/i.test(digits));
  const suffix = isReal ? realSuffix : s.match(/ul?|lu?/iy);

  if (isReal && /e[+-]?$/i.test(digits)) {
    s.error('CS0595', start, start);
    return s.literal(start, zero);
  }
  if (prefixed ? digits.length === 2 || written.endsWith('_') : /_(?![\d_])|[e+-]_/i.test(written)) {
    s.error('CS1013', start, start);
    return s.literal(start, zero);
  }
  return s.literal(start, isReal ? realValue(s, start, digits, suffix) : integerValue(s, start, digits, suffix));
}

function integerValue(s: Scanner, start: number, digits: string, suffix: string): LiteralValue {
  if (suffix.startsWith('l')) s.errors.report('CS0078', { start: s.position - suffix.length, end: s.position });
  const value = BigInt(digits);
  const unsigned = /u/i.test(suffix);
  const long = /l/i.test(suffix);
  const range = integerRanges.find((it) => value <= it.max && (it.unsigned || !unsigned) && (it.long || !long));
  if (range) return { type: range.type, value, hasSuffix: suffix !== '' };
  s.error('CS1021', start, start);
  return zero;
}

function realValue(s: Scanner, start: number, digits: string, suffix: string): LiteralValue {
  const value = Number(digits);
  if (suffix === 'm') {
    const overflows = /e/i.test(digits) ? value > 2 ** 96 : BigInt(digits.split('.')[0]) >= 2n ** 96n;
    if (overflows) s.error('CS0594', start, s.position, 'decimal');
    return { type: 'decimal', value: overflows ? '0' : digits };
  }
  const type = suffix === 'f' ? 'float' : 'double';
  const rounded = type === 'float' ? Math.fround(value) : value;
  if (!Number.isFinite(rounded)) s.error('CS0594', start, s.position, type);
  return { type, value: rounded };
}
