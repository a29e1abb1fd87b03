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
