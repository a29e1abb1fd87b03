import { type Call, defineType, hidden, type LibraryMember, member } from '../declare';
import { argumentOutOfRange, required, unsupported } from '../errors';
import { isWhiteSpace, lowerCase, upperCase } from '../text/comparison';
import { docs, orderInterfaces, orderMembers, parseMembers, Unparsed } from './common-members';
import { primitiveOrder } from './numbers/number-members';

export function readChar(text: string): number | Unparsed {
  return text.length === 1 ? text.charCodeAt(0) : new Unparsed('String must be exactly one character long.');
}

const classes: Readonly<Record<string, readonly [RegExp, string]>> = {
  Digit: [/\p{Nd}/u, 'a decimal digit'],
  Number: [/\p{N}/u, 'a numeral'],
  Letter: [/\p{L}/u, 'a letter'],
  LetterOrDigit: [/[\p{L}\p{Nd}]/u, 'a letter or a digit'],
  Upper: [/\p{Lu}/u, 'a capital letter'],
  Lower: [/\p{Ll}/u, 'a small letter'],
  Punctuation: [/\p{P}/u, 'punctuation'],
  Symbol: [/\p{S}/u, 'a symbol'],
  Separator: [/\p{Z}/u, 'a separator'],
  Control: [/\p{Cc}/u, 'a control character'],
  Surrogate: [/[\ud800-\udfff]/, 'half of a surrogate pair'],
  HighSurrogate: [/[\ud800-\udbff]/, 'the first half of a surrogate pair'],
  LowSurrogate: [/[\udc00-\udfff]/, 'the second half of a surrogate pair'],
  Ascii: [/[\0-\x7f]/, 'ASCII'],
  AsciiDigit: [/\d/, 'from 0 to 9'],
  AsciiHexDigit: [/[\da-f]/i, 'a hexadecimal digit'],
  AsciiLetter: [/[a-z]/i, 'an ASCII letter'],
  AsciiLetterOrDigit: [/[a-z\d]/i, 'an ASCII letter or digit'],
  AsciiLetterUpper: [/[A-Z]/, 'from A to Z'],
  AsciiLetterLower: [/[a-z]/, 'from a to z'],
};

function classTests(name: string, what: string, holds: (code: number) => boolean): LibraryMember[] {
  const doc = `Whether it is ${what}.`;
  const ofCharacter = member(`public static bool Is${name}(char c)`, doc, (_, code: number) => holds(code));
  const inString = member(
    `public static bool Is${name}(string s, int index)`,
    doc,
    ({ vm }, text: string | null, index: number) => {
      const code = required(vm, text, 's').codePointAt(index);
      if (code === undefined) throw argumentOutOfRange(vm, 'index');
      return holds(name.endsWith('Surrogate') ? (text ?? '').charCodeAt(index) : code);
    },
  );
  return name.startsWith('Ascii') ? [ofCharacter] : [ofCharacter, inString];
}

function caseMappings(name: string, doc: string, map: (text: string) => string): LibraryMember[] {
  const body = (_: Call, code: number): number => map(String.fromCharCode(code)).charCodeAt(0);
  return [`${name}(char c)`, `${name}Invariant(char c)`, `${name}(char c, CultureInfo culture)`].map((head) =>
    member(`public static char ${head}`, doc, body),
  );
}

function text(_: Call, code: number): string {
  return String.fromCharCode(code);
}

export const charType = defineType(
  'System',
  `public readonly struct Char : ${orderInterfaces('char')}, IFormattable`,
  'One UTF-16 unit: char.',
  [
    member("public const char MinValue = '\\0';", 'The lowest value.'),
    member("public const char MaxValue = '\\uffff';", 'The highest value.'),
    member('public override string ToString()', docs.text, text),
    member('public string ToString(IFormatProvider provider)', docs.text, text),
    hidden('string IFormattable.ToString(string format, IFormatProvider formatProvider)', text),
    member('public static string ToString(char c)', docs.text, text),
    ...orderMembers('char', primitiveOrder),
    ...parseMembers('char', 'string s', (_, value) => readChar(value)),
    ...Object.entries(classes).flatMap(([name, [pattern, what]]) =>
      classTests(name, what, (code) => pattern.test(String.fromCodePoint(code))),
    ),
    ...classTests('WhiteSpace', 'white space', (code) => code <= 0xffff && isWhiteSpace(code)),
    ...caseMappings('ToUpper', 'Its capital.', upperCase),
    ...caseMappings('ToLower', 'Its small letter.', lowerCase),
    member(
      'public static bool IsBetween(char c, char minInclusive, char maxInclusive) => c >= minInclusive && c <= maxInclusive;',
      'Whether it lies in a range.',
    ),
    member('public static double GetNumericValue(char c)', 'The value of a digit, or -1.', (_, code: number) => {
      if (code > 0x7f) throw unsupported('char.GetNumericValue beyond ASCII');
      return '0123456789'.indexOf(String.fromCharCode(code));
    }),
    member('public static string ConvertFromUtf32(int utf32)', 'The text of a code point.', ({ vm }, code: number) => {
      if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
      throw argumentOutOfRange(
        vm,
        'utf32',
        'A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive, and should not include surrogate codepoint values (0x00d800 ~ 0x00dfff).',
      );
    }),
  ],
);
