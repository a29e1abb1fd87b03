/** What `MemoryExtensions` offers on spans. Since C# 14, arrays and strings reach these too. */
import { type LibraryMember, member } from '../declare';

const span = 'this ReadOnlySpan<T> span';
const text = 'this ReadOnlySpan<char> span';

export const spanMembers: readonly LibraryMember[] = [
  [
    `int IndexOf<T>(${span}, T value) => Array.IndexOf(span.ToArray(), value);`,
    'The index of the first equal item, or -1.',
  ],
  [
    `int LastIndexOf<T>(${span}, T value) => Array.LastIndexOf(span.ToArray(), value);`,
    'The index of the last equal item, or -1.',
  ],
  [`bool Contains<T>(${span}, T value) => IndexOf(span, value) >= 0;`, 'Whether it holds an equal item.'],
  [
    `bool SequenceEqual<T>(${span}, ReadOnlySpan<T> other) => Enumerable.SequenceEqual(span.ToArray(), other.ToArray());`,
    'Whether they hold equal items.',
  ],
  [
    `bool StartsWith<T>(${span}, ReadOnlySpan<T> value) => value.Length <= span.Length && SequenceEqual(span.Slice(0, value.Length), value);`,
    'Whether it starts with these items.',
  ],
  [
    `bool EndsWith<T>(${span}, ReadOnlySpan<T> value) => value.Length <= span.Length && SequenceEqual(span.Slice(span.Length - value.Length), value);`,
    'Whether it ends with these items.',
  ],
  [
    `int Count<T>(${span}, T value) => Enumerable.Count(span.ToArray(), item => EqualityComparer<T>.Default.Equals(item, value));`,
    'How many equal items it holds.',
  ],
  [
    `int IndexOf<T>(${span}, ReadOnlySpan<T> value) { for (int i = 0; i + value.Length <= span.Length; i++) if (StartsWith(span.Slice(i), value)) return i; return -1; }`,
    'Where a run of items first starts, or -1.',
  ],
  [`bool IsWhiteSpace(${text}) => string.IsNullOrWhiteSpace(span.ToString());`, 'Whether it is blank.'],
  [
    'void Sort<T>(this Span<T> span) { T[] items = span.ToArray(); Array.Sort(items); CopyTo(items, span); }',
    'Sorts it in place.',
  ],
  ...['Span', 'Memory'].flatMap((name) => [
    [
      `${name}<T> As${name}<T>(this T[] array, Range range) => As${name}(array)[range];`,
      'A window onto part of the array.',
    ],
    [
      `ReadOnly${name}<char> As${name}(this string text, Range range) => As${name}(text)[range];`,
      'A window onto part of the text.',
    ],
  ]),
  ...['Trim', 'TrimStart', 'TrimEnd'].map((name) => [
    `ReadOnlySpan<char> ${name}(${text}) => AsSpan(span.ToString().${name}());`,
    'Leaves white space out.',
  ]),
  [
    'void CopyTo<T>(this T[] source, Span<T> destination) => AsSpan(source).CopyTo(destination);',
    'Copies the items into a span.',
  ],
  [
    'void CopyTo<T>(this T[] source, Memory<T> destination) => AsSpan(source).CopyTo(destination.Span);',
    'Copies the items into memory.',
  ],
].map(([signature, doc]) => member(`public static ${signature}`, doc));
