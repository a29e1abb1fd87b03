/** The members of `String` that search and compare, and `StringComparer`. */
import type { ArrayValue, Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentError, argumentOutOfRange, checkStartAndCount, rangeMessages, required, unsupported } from '../errors';
import { growing, overloads } from '../overloads';
import { docs } from '../system/common-members';
import { asText, type Characters } from './characters';
import {
  canonical,
  chargeText,
  compareStrings,
  equalStrings,
  folded,
  hashString,
  stringComparisons,
} from './comparison';

const { CurrentCulture, Ordinal } = stringComparisons;
const comparison = 'StringComparison comparisonType';

interface Search {
  readonly self: string;
  readonly value: Characters | null;
  readonly startIndex?: number;
  readonly count?: number;
  readonly comparisonType?: number;
}

/** Unless told otherwise, these use the culture when they seek a string. `Contains` never does. */
function modeOf({ method }: Call, { value, comparisonType }: Search): number {
  return (
    comparisonType ?? (typeof value === 'string' && method.definition.name !== 'Contains' ? CurrentCulture : Ordinal)
  );
}

/** The text and what is sought in it, each in the given form. */
function operands(call: Call, search: Search, form: typeof folded): [string, string] {
  const sought = asText(required(call.vm, search.value, 'value'));
  const mode = modeOf(call, search);
  return [form(call.vm, search.self, mode), form(call.vm, sought, mode)];
}

/** Operands whose positions are those of the original text. */
function positionalOperands(call: Call, search: Search): [string, string] {
  const [text, sought] = operands(call, search, folded);
  const [seen, seenSought] = operands(call, search, canonical);
  if (seenSought !== sought || seen.includes(sought) !== text.includes(sought)) {
    throw unsupported('a culture-sensitive search among invisible or combining characters');
  }
  return [text, sought];
}

function indexOf(call: Call, search: Search): number {
  const [text, sought] = positionalOperands(call, search);
  const { startIndex = 0, count } = search;
  return text
    .slice(0, startIndex + checkStartAndCount(call.vm, text.length, startIndex, count))
    .indexOf(sought, startIndex);
}

function lastIndexOf(call: Call, search: Search): number {
  const [text, sought] = positionalOperands(call, search);
  const { startIndex = text.length - 1, value } = search;
  const limit = typeof value === 'string' ? text.length : text.length - 1;
  if (text !== '' && (startIndex < 0 || startIndex > limit))
    throw argumentOutOfRange(call.vm, 'startIndex', rangeMessages.belowLength);
  return text.slice(0, startIndex + 1).lastIndexOf(sought);
}

function indexOfAny({ vm }: Call, self: string, anyOf: ArrayValue | null, start = 0, count?: number): number {
  const { items } = required(vm, anyOf, 'anyOf');
  const end = start + checkStartAndCount(vm, self.length, start, count);
  chargeText(vm, (end - start) * items.length);
  for (let index = start; index < end; index++) if (items.includes(self.charCodeAt(index))) return index;
  return -1;
}

function test(
  name: string,
  doc: string,
  holds: (text: string, sought: string) => boolean,
  extra: string[] = [],
): LibraryMember[] {
  const lists = ['char value', ...growing('string value', comparison), ...extra];
  return overloads(`public bool ${name}`, lists, doc, (call, search: Search) =>
    holds(...operands(call, search, canonical)),
  );
}

function compareOrdinal({ vm }: Call, a: string | null, b: string | null): number {
  return compareStrings(vm, a, b, Ordinal);
}

function compare({ vm }: Call, a: string | null, b: string | null, mode: boolean | number = false): number {
  return compareStrings(vm, a, b, Number(mode));
}

function equals({ vm }: Call, a: string | null, b: string | null, mode: number = Ordinal): boolean {
  return equalStrings(vm, a, b, mode);
}

function hash({ vm }: Call, self: string, mode: number = Ordinal): number {
  return hashString(canonical(vm, self, mode));
}

const ranges = growing('', 'int startIndex', 'int count');
const compared = ['string', 'char'].map((type) => `${type} value`);

export const stringSearchMembers: readonly LibraryMember[] = [
  ...overloads(
    'public int IndexOf',
    [
      ...ranges.flatMap((range) => [...compared.map((value) => value + range), `string value${range}, ${comparison}`]),
      `char value, ${comparison}`,
    ],
    'The index of the first occurrence, or -1.',
    indexOf,
  ),
  ...overloads(
    'public int LastIndexOf',
    ranges
      .slice(0, 2)
      .flatMap((range) => [...compared.map((value) => value + range), `string value${range}, ${comparison}`]),
    'The index of the last occurrence, or -1.',
    lastIndexOf,
  ),
  ...ranges.map((range) =>
    member(
      `public int IndexOfAny(char[] anyOf${range})`,
      'The index of the first of these characters, or -1.',
      indexOfAny,
    ),
  ),
  member(
    'public int LastIndexOfAny(char[] anyOf) { int last = -1; foreach (char c in anyOf) last = Math.Max(last, LastIndexOf(c)); return last; }',
    'The index of the last of these characters, or -1.',
  ),
  ...test('Contains', 'Whether the value occurs in it.', (text, sought) => text.includes(sought), [
    `char value, ${comparison}`,
  ]),
  ...test('StartsWith', 'Whether it begins with the value.', (text, sought) => text.startsWith(sought)),
  ...test('EndsWith', 'Whether it ends with the value.', (text, sought) => text.endsWith(sought)),
  ...['', ', bool ignoreCase', `, ${comparison}`].map((mode) =>
    member(`public static int Compare(string strA, string strB${mode})`, 'Negative if the first comes first.', compare),
  ),
  ...['', ', bool ignoreCase', `, ${comparison}`].map((mode) =>
    member(
      `public static int Compare(string strA, int indexA, string strB, int indexB, int length${mode}) => Compare(
        strA?.Substring(indexA, Math.Min(length, strA.Length - indexA)),
        strB?.Substring(indexB, Math.Min(length, strB.Length - indexB))${mode.replace(/ \w+ /, ' ')});`,
      'Compares a part of each.',
    ),
  ),
  member('public static int CompareOrdinal(string strA, string strB)', 'Compares by character codes.', compareOrdinal),
  member('public int CompareTo(string strB)', docs.compare, compare),
  member('public int CompareTo(object value)', docs.compare, (call, self: string, other: Value) => {
    if (other === null || typeof other === 'string') return compare(call, self, other);
    throw argumentError(call.vm, 'Object must be of type String.');
  }),
  ...['', `, ${comparison}`].flatMap((mode) => [
    member(`public bool Equals(string value${mode})`, docs.equals, equals),
    member(`public static bool Equals(string a, string b${mode})`, docs.equals, equals),
  ]),
  member('public override int GetHashCode()', docs.hash, hash),
  member(`public int GetHashCode(${comparison})`, docs.hash, hash),
];

const stringComparer = defineType(
  'System',
  'public abstract class StringComparer : IComparer, IEqualityComparer, IComparer<string>, IEqualityComparer<string>',
  'A way of comparing strings, for collections and sorting.',
  [
    member('protected StringComparer() { }', 'For subclasses.'),
    ...Object.keys(stringComparisons).map((name) =>
      member(
        `public static StringComparer ${name} { get; } = new ModeComparer(StringComparison.${name});`,
        `Compares as StringComparison.${name} does.`,
      ),
    ),
    member(
      `public static StringComparer FromComparison(${comparison}) => new ModeComparer(comparisonType);`,
      'The comparer for a mode.',
    ),
    member('public abstract int Compare(string x, string y)', 'Negative if x comes first, positive if y does.'),
    member('public abstract bool Equals(string x, string y)', docs.equals),
    member('public abstract int GetHashCode(string obj)', docs.hash),
    member(
      'public int Compare(object x, object y) => x is string a && y is string b ? Compare(a, b) : Comparer<object>.Default.Compare(x, y);',
      'Negative if x comes first, positive if y does.',
    ),
    member(
      'public new bool Equals(object x, object y) => x is string a && y is string b ? Equals(a, b) : object.Equals(x, y);',
      docs.equals,
    ),
    member(
      'public int GetHashCode(object obj) => obj is string text ? GetHashCode(text) : obj.GetHashCode();',
      docs.hash,
    ),
  ],
);

export const stringComparerTypes: readonly NativeType[] = [
  stringComparer,
  defineType('System', 'internal sealed class ModeComparer : StringComparer', '', [
    hidden('private readonly StringComparison mode;'),
    hidden('public ModeComparer(StringComparison mode) { this.mode = mode; }'),
    hidden('public override int Compare(string x, string y) => string.Compare(x, y, mode);'),
    hidden('public override bool Equals(string x, string y) => string.Equals(x, y, mode);'),
    hidden(
      'public override int GetHashCode(string obj) => (obj ?? throw new ArgumentNullException("obj")).GetHashCode(mode);',
    ),
  ]),
  defineEnum('System', 'public enum StringComparison', 'A way of comparing strings.', stringComparisons),
];
