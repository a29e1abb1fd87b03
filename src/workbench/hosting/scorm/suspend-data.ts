/**
 * The solved exercises, within the 4,096 characters of `cmi.suspend_data`. The fields are joined by dots, and use
 * only signs that no learning system escapes: the version, a tag for a learner who has no id, the kind, and the set.
 *
 * - `h4` to `h8` lists a hash of each id, of that many characters. It holds whatever changes in the course.
 * - `b` and a hash of the whole course is for more solved exercises than that has room for. It has a bit for each
 *   exercise, as far as there is room, and means nothing once the course's exercises change.
 */
import { sha256 } from '@noble/hashes/sha2';

export const suspendLimit = 4096;

const version = '1';
const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const bitsPerDigit = 6;
const [shortestHash, longestHash] = [4, 8];

export interface Suspended {
  readonly tag: string;
  readonly solved: ReadonlySet<string>;
}

export interface Resumed extends Suspended {
  /** False if exercises may have been solved that `solved` lacks. */
  readonly isWhole: boolean;
}

export function writeSuspendData(exercises: readonly string[], { tag, solved }: Suspended): string {
  const ids = exercises.filter((id) => solved.has(id));
  const head = (kind: string): string => `${version}.${tag}.${kind}.`;
  const width = Math.min(longestHash, Math.floor((suspendLimit - head('h0').length) / ids.length));
  if (width >= shortestHash) return head(`h${width}`) + ids.map((id) => hashOf(id, width)).join('');

  const values = Array<number>(Math.ceil(exercises.length / bitsPerDigit)).fill(0);
  for (const [index, id] of exercises.entries())
    if (solved.has(id)) values[Math.floor(index / bitsPerDigit)] |= 1 << (index % bitsPerDigit);
  return (head(bitsKind(exercises)) + values.map((value) => digits[value]).join('')).slice(0, suspendLimit);
}

export function readSuspendData(exercises: readonly string[], text: string): Resumed {
  const [written, tag = '', kind = '', set = ''] = text.split('.');
  if (written !== version || !/^\w{0,32}$/.test(tag)) return { tag: '', solved: new Set(), isWhole: text === '' };
  if (/^h[4-8]$/.test(kind)) {
    const width = Number(kind[1]);
    const hashes = new Set(set.match(new RegExp(`.{${width}}`, 'g')));
    const solved = new Set(exercises.filter((id) => hashes.has(hashOf(id, width))));
    return { tag, solved, isWhole: set.length % width === 0 };
  }
  if (kind !== bitsKind(exercises)) return { tag, solved: new Set(), isWhole: false };
  const isSet = (index: number): boolean =>
    (Math.max(0, digits.indexOf(set[Math.floor(index / bitsPerDigit)])) & (1 << (index % bitsPerDigit))) !== 0;
  const solved = new Set(exercises.filter((_id, index) => isSet(index)));
  return { tag, solved, isWhole: set.length * bitsPerDigit >= exercises.length };
}

function bitsKind(exercises: readonly string[]): string {
  return `b${hashOf(exercises.join(' '), longestHash)}`;
}

function hashOf(text: string, width: number): string {
  return Array.from(sha256(text).slice(0, width), (byte) => digits[byte % digits.length]).join('');
}
