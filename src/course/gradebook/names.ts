/** Comparing names and ids as people type them. */
import type { Identity } from './hand-in';

const spelledOut: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

/** Without letter case or accents. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđı]/g, (letter) => spelledOut[letter]);
}

function wordsOf(name: string): string[] {
  const [last, ...rest] = folded(name).replace(/['’`]/g, '').split(',');
  return [...rest, last].join(' ').match(/[\p{L}\p{M}\p{N}]+/gu) ?? (name ? [name] : []);
}

/** The same for "Zoë O’Neil" and "ONEIL, ZOE". */
export function nameKey(name: string): string {
  return wordsOf(name).join(' ');
}

/** The same in any order of the words, too. */
export function looseNameKey(name: string): string {
  return wordsOf(name).sort().join(' ');
}

/** Whether one has all the words of the other, as with a middle name left out. An empty name agrees with any. */
export function namesAgree(one: string, other: string): boolean {
  const [fewer, more] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  return fewer.every((word) => more.includes(word)) || fewer.join('') === more.join('');
}

/** A spreadsheet drops a number's leading zeros, and may give it decimals. */
export function idKey(id: string): string {
  return id
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/^0*(\d+?)(?:[.,]00?)?$/, '$1');
}

export function labelOf({ name, id }: Identity): string {
  return name && id ? `${name} (${id})` : name || id;
}

/** `Map.groupBy`, which Node 20 lacks, with any number of keys for an item. An empty key is none. */
export function indexBy<T>(items: Iterable<T>, keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = index.get(key);
      if (group) group.push(item);
      else if (key) index.set(key, [item]);
    }
  }
  return index;
}
