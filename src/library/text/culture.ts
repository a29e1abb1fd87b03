import { asLibraryType } from '../../compiler/symbols/type-facts';
import type { ObjectValue } from '../../vm/values';
import { defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { unsupported } from '../errors';
import { numberStyles } from './number-parse';

/** The invariant culture is the only one, so a format provider changes nothing unless a user wrote it. */
export function requireInvariant(provider: ObjectValue | null | undefined): void {
  if (provider && !asLibraryType(provider.type, 'System.Globalization.CultureInfo')) {
    throw unsupported('a custom IFormatProvider');
  }
}

const cultureInfo = defineType(
  'System.Globalization',
  'public class CultureInfo : IFormatProvider',
  'Conventions for numbers, dates and text. Only the invariant culture is modelled.',
  [
    hidden('private static readonly CultureInfo invariant = new CultureInfo("");'),
    member('public CultureInfo(string name)', 'Takes only the empty name.', (_, _self, name: string | null) => {
      if (name !== '') throw unsupported(`the culture "${name}" (only the invariant culture is modelled)`);
    }),
    member(
      'public static CultureInfo GetCultureInfo(string name) => new CultureInfo(name);',
      'Takes only the empty name.',
    ),
    member('public static CultureInfo InvariantCulture => invariant;', 'The culture that belongs to no country.'),
    ...['CurrentCulture', 'CurrentUICulture'].map((name) =>
      member(
        `public static CultureInfo ${name} { get => invariant; set => ArgumentNullException.ThrowIfNull(value, "value"); }`,
        'Always the invariant culture.',
      ),
    ),
    ...['DefaultThreadCurrentCulture', 'DefaultThreadCurrentUICulture'].map((name) =>
      member(`public static CultureInfo ${name} { get; set; }`, 'The culture that threads start with.'),
    ),
    member('public virtual string Name => "";', 'Empty for the invariant culture.'),
    member('public virtual object GetFormat(Type formatType)', 'Refused when called.', () => {
      throw unsupported('CultureInfo.GetFormat');
    }),
    member('public override bool Equals(object value) => value is CultureInfo;', 'Whether it is the same culture.'),
    member('public override int GetHashCode() => 0;', 'A hash code.'),
    member('public override string ToString() => Name;', 'Its name.'),
    member('public virtual TextInfo TextInfo => new TextInfo();', 'Its rules for capital letters.'),
  ],
);

export const cultureTypes: readonly NativeType[] = [
  defineType('System.Globalization', 'public sealed class TextInfo', 'The invariant rules for capital letters.', [
    member('public string ToUpper(string str) => str.ToUpperInvariant();', 'The text in capitals.'),
    member('public string ToLower(string str) => str.ToLowerInvariant();', 'The text in small letters.'),
    member(
      `public string ToTitleCase(string str) => Regex.Replace(str, @"\\p{L}[\\p{L}\\p{M}\\p{N}']*", word =>
        word.Value == ToUpper(word.Value) ? word.Value : ToUpper(word.Value[..1]) + ToLower(word.Value[1..]));`,
      'Gives each word a capital, and leaves acronyms alone.',
    ),
  ]),
  cultureInfo,
  defineEnum(
    'System.Globalization',
    '[Flags] public enum NumberStyles',
    'What a parsed number may contain.',
    numberStyles,
  ),
];
