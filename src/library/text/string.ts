import type { Machine } from '../../vm/machine';
import type { ArrayValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentError, argumentOutOfRange, atMost, indexOutOfRange, nonNegative, required } from '../errors';
import { growing, overloads } from '../overloads';
import { docs } from '../system/common-members';
import { asText, type Characters, charArray, joined, made, repeated, trimmed } from './characters';
import { folded, isBlank, lowerCase, stringComparisons, upperCase, withCase } from './comparison';
import { stringJoinMembers } from './string-join';
import { stringSearchMembers } from './string-search';
import { stringSplitMembers } from './string-split';

const beyondEnd = 'startIndex cannot be larger than length of string.';

export function substring(vm: Machine, text: string, start: number, length = text.length - start): string {
  if (nonNegative(vm, start, 'startIndex') > text.length) throw argumentOutOfRange(vm, 'startIndex', beyondEnd);
  if (start + nonNegative(vm, length, 'length') > text.length) {
    throw argumentOutOfRange(vm, 'length', 'Index and length must refer to a location within the string.');
  }
  return made(vm, text.slice(start, start + length));
}

export function replaced(
  vm: Machine,
  text: string,
  old: Characters | null,
  replacement: Characters | null,
  comparison: number,
): string {
  const sought = folded(vm, asText(required(vm, old, 'oldValue')), comparison);
  if (sought === '') throw argumentError(vm, 'The value cannot be an empty string.', 'oldValue');
  let at = 0;
  const kept = folded(vm, text, comparison)
    .split(sought)
    .map(({ length }) => {
      const part = text.slice(at, at + length);
      at += length + sought.length;
      return part;
    });
  return joined(vm, kept, asText(replacement));
}

function trimMembers(name: string, doc: string, trimsStart: boolean, trimsEnd: boolean): LibraryMember[] {
  const body = ({ vm }: Call, self: string, characters?: Characters | null): string => {
    const text = trimmed(self, asText(characters), trimsStart, trimsEnd);
    vm.charge(self.length - text.length);
    return text;
  };
  return ['', 'char trimChar', 'params char[] trimChars'].map((parameter) =>
    member(`public string ${name}(${parameter})`, doc, body),
  );
}

function padMembers(side: 'Left' | 'Right'): LibraryMember[] {
  const body = ({ vm }: Call, self: string, width: number, character = 32): string => {
    const padding = repeated(vm, asText(character), Math.max(0, nonNegative(vm, width, 'totalWidth') - self.length));
    return side === 'Left' ? padding + self : self + padding;
  };
  return growing('int totalWidth', 'char paddingChar').map((parameters) =>
    member(`public string Pad${side}(${parameters})`, 'Pads it to a width.', body),
  );
}

function caseMembers(name: string, doc: string, map: (text: string) => string): LibraryMember[] {
  return [`${name}()`, `${name}Invariant()`, `${name}(CultureInfo culture)`].map((head) =>
    member(`public string ${head}`, doc, ({ vm }, self: string) => made(vm, withCase(vm, self, map))),
  );
}

const stringType = defineType(
  'System',
  'public sealed class String : IComparable, IComparable<string>, IEquatable<string>, IEnumerable<char>, ICloneable',
  'Text that cannot change: string.',
  [
    member(
      'public static implicit operator ReadOnlySpan<char>(string value) => value.AsSpan();',
      'A window onto the text.',
    ),
    member('public static readonly string Empty = "";', 'The text with no characters.'),
    member('public String(char c, int count)', 'Repeats a character.', ({ vm }, code: number, count: number) =>
      repeated(vm, asText(code), nonNegative(vm, count, 'count')),
    ),
    member('public String(char[] value)', 'Joins characters.', ({ vm }, value: ArrayValue | null) =>
      made(vm, asText(value)),
    ),
    member(
      'public String(char[] value, int startIndex, int length)',
      'Joins some characters.',
      ({ vm }, value: ArrayValue | null, start: number, length: number) => {
        const text = asText(required(vm, value, 'value'));
        atMost(vm, nonNegative(vm, start, 'startIndex'), text.length - nonNegative(vm, length, 'length'), 'startIndex');
        return made(vm, text.slice(start, start + length));
      },
    ),
    member('public int Length { get; }', 'How many UTF-16 units it has.', (_, self: string) => self.length),
    member(
      'public char this[int index] { get; }',
      'The character at an index.',
      ({ vm }, self: string, index: number) => {
        if (index < 0 || index >= self.length) throw indexOutOfRange(vm);
        return self.charCodeAt(index);
      },
    ),
    member(
      'public static bool IsNullOrEmpty(string value)',
      'Whether it is null or has no characters.',
      (_, value: string | null) => !value,
    ),
    member(
      'public static bool IsNullOrWhiteSpace(string value)',
      'Whether it is null or only white space.',
      (_, value: string | null) => isBlank(value ?? ''),
    ),
    member('public override string ToString()', 'Itself.', (_, self: string) => self),
    member('public string ToString(IFormatProvider provider)', 'Itself.', (_, self: string) => self),
    member('public object Clone()', 'Itself.', (_, self: string) => self),
    member('public static string Intern(string str)', 'The same text.', ({ vm }, text: string | null) =>
      required(vm, text, 'str'),
    ),
    ...growing('int startIndex', 'int length').map((parameters) =>
      member(
        `public string Substring(${parameters})`,
        'A part of it.',
        ({ vm }, self: string, start: number, length?: number) => substring(vm, self, start, length),
      ),
    ),
    member(
      'public string Remove(int startIndex)',
      'The part before an index.',
      ({ vm }, self: string, start: number) => {
        if (start >= 0 && start <= self.length) return self.slice(0, start);
        throw argumentOutOfRange(vm, 'startIndex', start < 0 ? 'StartIndex cannot be less than zero.' : beyondEnd);
      },
    ),
    member(
      'public string Remove(int startIndex, int count)',
      'It without a part.',
      ({ vm }, self: string, start: number, count: number) => {
        nonNegative(vm, start, 'startIndex');
        atMost(vm, nonNegative(vm, count, 'count'), self.length - start, 'count');
        return made(vm, self.slice(0, start) + self.slice(start + count));
      },
    ),
    member(
      'public string Insert(int startIndex, string value)',
      'It with text put in.',
      ({ vm }, self: string, start: number, value: string | null) => {
        const inserted = required(vm, value, 'value');
        atMost(vm, start >>> 0, self.length, 'startIndex');
        return made(vm, self.slice(0, start) + inserted + self.slice(start));
      },
    ),
    ...[
      'char oldChar, char newChar',
      ...growing('string oldValue, string newValue', 'StringComparison comparisonType'),
    ].map((parameters) =>
      member(
        `public string Replace(${parameters})`,
        'It with every occurrence replaced.',
        (
          { vm },
          self: string,
          old: Characters | null,
          replacement: Characters | null,
          comparison: number = stringComparisons.Ordinal,
        ) => replaced(vm, self, old, replacement, comparison),
      ),
    ),
    ...overloads(
      'public string ReplaceLineEndings',
      ['', 'string replacementText'],
      'It with uniform line breaks.',
      ({ vm }, args: { self: string; replacementText?: string | null }) => {
        const { self, replacementText = '\n' } = args;
        return joined(
          vm,
          self.split(/\r\n|[\r\n\f\x85\u2028\u2029]/),
          required(vm, replacementText, 'replacementText'),
        );
      },
    ),
    ...trimMembers('Trim', 'It without white space, or these characters, at either end.', true, true),
    ...trimMembers('TrimStart', 'It without white space, or these characters, at its start.', true, false),
    ...trimMembers('TrimEnd', 'It without white space, or these characters, at its end.', false, true),
    ...padMembers('Left'),
    ...padMembers('Right'),
    ...caseMembers('ToUpper', 'It in capitals.', upperCase),
    ...caseMembers('ToLower', 'It in small letters.', lowerCase),
    member('public char[] ToCharArray()', 'Its characters.', ({ vm }, self: string) => charArray(vm, self)),
    member(
      'public char[] ToCharArray(int startIndex, int length)',
      'Some of its characters.',
      ({ vm }, self: string, start: number, length: number) => {
        atMost(vm, atMost(vm, start >>> 0, self.length, 'startIndex'), self.length - length, 'startIndex');
        return charArray(vm, self.slice(start, start + nonNegative(vm, length, 'length')));
      },
    ),
    member('public CharEnumerator GetEnumerator() => new CharEnumerator(this);', 'Starts a pass over its characters.'),
    hidden('IEnumerator<char> IEnumerable<char>.GetEnumerator() => new CharEnumerator(this);'),
    hidden('IEnumerator IEnumerable.GetEnumerator() => new CharEnumerator(this);'),
    member('public override bool Equals(object obj)', docs.equals, (_, self: string, other: Value) => self === other),
    ...stringSearchMembers,
    ...stringSplitMembers,
    ...stringJoinMembers,
  ],
);

const charEnumerator = defineType(
  'System',
  'public sealed class CharEnumerator : IEnumerator<char>',
  'A position in a string.',
  [
    hidden('private readonly string text;'),
    hidden('private int index = -1;'),
    hidden('internal CharEnumerator(string text) { this.text = text; }'),
    member(
      'public bool MoveNext() => index < text.Length && ++index < text.Length;',
      'Steps to the next character, if there is one.',
    ),
    member(
      `public char Current =>
      index < 0 ? throw new InvalidOperationException("Enumeration has not started. Call MoveNext.")
      : index == text.Length ? throw new InvalidOperationException("Enumeration already finished.")
      : text[index];`,
      'The character at this position.',
    ),
    hidden('object IEnumerator.Current => Current;'),
    member('public void Reset() => index = -1;', 'Goes back to before the first character.'),
    member('public void Dispose() { }', 'Does nothing.'),
  ],
);

export const stringTypes: readonly NativeType[] = [stringType, charEnumerator];
