import { defineType, hidden, member } from '../declare';
import { docs } from './common-members';

const parts = ['major', 'minor', 'build', 'revision'];

function constructorOf(names: readonly string[]): string {
  const assignments = names.map(
    (name) =>
      `ArgumentOutOfRangeException.ThrowIfNegative(${name}, "${name}"); ${name[0].toUpperCase()}${name.slice(1)} = ${name};`,
  );
  return `public Version(${names.map((name) => `int ${name}`).join(', ')}) { ${assignments.join(' ')} }`;
}

export const versionType = defineType(
  'System',
  'public sealed class Version : IComparable, IComparable<Version>, IEquatable<Version>',
  'A version number of two to four parts.',
  [
    member('public Version() { }', 'Version 0.0.'),
    ...[2, 3, 4].map((count) => member(constructorOf(parts.slice(0, count)), 'Makes one of its parts.')),
    member(
      'public Version(string version) { var read = Parse(version); Major = read.Major; Minor = read.Minor; Build = read.Build; Revision = read.Revision; }',
      docs.parse,
    ),
    member('public int Major { get; }', 'The first part.'),
    member('public int Minor { get; }', 'The second part.'),
    member('public int Build { get; } = -1;', 'The third part, or -1.'),
    member('public int Revision { get; } = -1;', 'The fourth part, or -1.'),
    hidden('private int[] Parts => new[] { Major, Minor, Build, Revision };'),
    member(
      `public static Version Parse(string input) {
        string[] texts = (input ?? throw new ArgumentNullException("input")).Split('.');
        if (texts.Length < 2 || texts.Length > 4) throw new ArgumentException("Version string portion was too short or too long.", "input");
        int[] n = Array.ConvertAll(texts, text => int.Parse(text));
        return n.Length == 2 ? new Version(n[0], n[1]) : n.Length == 3 ? new Version(n[0], n[1], n[2]) : new Version(n[0], n[1], n[2], n[3]);
      }`,
      docs.parse,
    ),
    member(
      'public static bool TryParse(string input, out Version result) { try { result = Parse(input); } catch (SystemException) { result = null; } return result is not null; }',
      docs.tryParse,
    ),
    member(
      `public int CompareTo(Version value) {
        if (value is null) return 1;
        for (int i = 0; i < 4; i++) if (Parts[i] != value.Parts[i]) return Parts[i].CompareTo(value.Parts[i]);
        return 0;
      }`,
      docs.compare,
    ),
    member(
      'public int CompareTo(object version) => version is null or Version ? CompareTo((Version)version) : throw new ArgumentException("Object must be of type Version.", "version");',
      docs.compare,
    ),
    member('public bool Equals(Version obj) => CompareTo(obj) == 0;', docs.equals),
    member('public override bool Equals(object obj) => Equals(obj as Version);', docs.equals),
    member(
      'public override int GetHashCode() => (Major & 15) << 28 | (Minor & 255) << 20 | (Build & 255) << 12 | Revision & 4095;',
      docs.hash,
    ),
    member('public override string ToString() => ToString(Build < 0 ? 2 : Revision < 0 ? 3 : 4);', docs.text),
    member(
      `public string ToString(int fieldCount) {
        int most = fieldCount < 0 || fieldCount > 4 ? 4 : Build < 0 ? 2 : Revision < 0 ? 3 : 4;
        if (fieldCount < 0 || fieldCount > most) throw new ArgumentException($"Argument must be between 0 and {most}.", "fieldCount");
        return string.Join(".", Parts[..fieldCount]);
      }`,
      'The text of its first parts.',
    ),
    ...['==', '!=', '<', '<=', '>', '>='].map((symbol) =>
      member(
        `public static bool operator ${symbol}(Version v1, Version v2) => Comparer<Version>.Default.Compare(v1, v2) ${symbol} 0;`,
        'Compares the two.',
      ),
    ),
  ],
);
