/** Case and order of text, as .NET has them in the invariant culture. Pinned by library/string-ordering. */
import type { Machine } from '../../vm/machine';
import { argumentError } from '../errors';

export const stringComparisons = {
  CurrentCulture: 0,
  CurrentCultureIgnoreCase: 1,
  InvariantCulture: 2,
  InvariantCultureIgnoreCase: 3,
  Ordinal: 4,
  OrdinalIgnoreCase: 5,
} as const;

const nonAscii = /[^\0-\x7f]/;

/** .NET maps case one character at a time and never changes a string's length. It leaves the Turkish i's alone. */
function mapCase(text: string, map: (text: string) => string): string {
  if (!nonAscii.test(text)) return map(text);
  return text.replace(/[^ıİſ]/gu, (character) =>
    map(character).length === character.length ? map(character) : character,
  );
}

export function upperCase(text: string): string {
  return mapCase(text, (part) => part.toUpperCase());
}

export function lowerCase(text: string): string {
  return mapCase(text, (part) => part.toLowerCase());
}

/** Text that is not ASCII is mapped far more slowly. */
export function withCase(vm: Machine, text: string, map: (text: string) => string): string {
  if (text.length > 15 && nonAscii.test(text)) vm.charge(text.length * 2);
  return map(text);
}

function isLinguistic(comparison: number): boolean {
  return comparison < stringComparisons.Ordinal;
}

/** The text with its case removed if the comparison ignores case. It keeps its length. */
export function folded(vm: Machine, text: string, comparison: number): string {
  if (comparison < 0 || comparison > stringComparisons.OrdinalIgnoreCase) {
    throw argumentError(vm, 'The string comparison type passed in is currently not supported.', 'comparisonType');
  }
  chargeText(vm, text.length);
  return comparison % 2 === 1 ? withCase(vm, text, upperCase) : text;
}

/** A form in which texts that the comparison calls equal are identical. A culture does not see invisible characters. */
export function canonical(vm: Machine, text: string, comparison: number): string {
  const caseless = folded(vm, text, comparison);
  return isLinguistic(comparison) ? caseless.replace(/(?![\t-\r\x85])[\p{Cc}\p{DI}]/gu, '').normalize() : caseless;
}

export function compareStrings(vm: Machine, a: string | null, b: string | null, comparison = 0): number {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  const left = folded(vm, a, comparison);
  const right = folded(vm, b, comparison);
  // .NET and JavaScript both sort with ICU, and English adds nothing to its root order.
  if (isLinguistic(comparison)) return Math.sign(left.localeCompare(right, 'en'));
  const shared = Math.min(left.length, right.length);
  // .NET's ordinal comparison reads two characters at a time, so it may reach the shorter string's terminator.
  const end = comparison === stringComparisons.Ordinal ? shared + (shared % 2 || Number(shared === 0)) : shared;
  for (let index = 0; index < end; index++) {
    const difference = (left.charCodeAt(index) || 0) - (right.charCodeAt(index) || 0);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function equalStrings(vm: Machine, a: string | null, b: string | null, comparison: number): boolean {
  return a === null || b === null ? a === b : canonical(vm, a, comparison) === canonical(vm, b, comparison);
}

/** Real .NET's string hashes change with every process, so any function will do. This is FNV-1a. */
export function hashString(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

export function isWhiteSpace(code: number): boolean {
  return code === 0x85 || (code !== 0xfeff && /\s/.test(String.fromCharCode(code)));
}

export function isBlank(text: string): boolean {
  return /^[\s\x85]*$/.test(text) && !text.includes('\ufeff');
}

/** Accounts for reading or writing this many characters. */
export function chargeText(vm: Machine, length: number): void {
  if (length > 15) vm.charge(length >> 4);
}
