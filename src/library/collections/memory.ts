/** Windows onto arrays, as far as code that reads and writes streams needs them. */

import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { rangeMessages } from '../errors';
import { spanMembers } from './span-members';

function windowMembers(name: string): LibraryMember[] {
  const self = `${name}<T>`;
  const outOfRange = `new ArgumentOutOfRangeException(${name.endsWith('Memory') ? '"start"' : ''})`;
  return [
    hidden('internal readonly T[] _array'),
    hidden('internal readonly int _start'),
    hidden('private readonly int _length'),
    member(`public ${name}(T[] array) : this(array, 0, array == null ? 0 : array.Length) { }`, 'Covers a whole array.'),
    member(
      `public ${name}(T[] array, int start, int length) {
        if (start < 0 || length < 0 || length > (array == null ? 0 : array.Length) - start) throw new ArgumentOutOfRangeException();
        _array = array; _start = start; _length = length;
      }`,
      'Covers part of an array.',
    ),
    member(`public static ${self} Empty => default;`, 'One that covers nothing.'),
    member('public int Length => _length;', 'How many items it covers.'),
    member('public bool IsEmpty => _length == 0;', 'Whether it covers nothing.'),
    member(
      `public ${self} Slice(int start) => start < 0 || start > _length ? throw ${outOfRange} : Slice(start, _length - start);`,
      'Covers the items from an index on.',
    ),
    member(
      `public ${self} Slice(int start, int length) =>
        start < 0 || length < 0 || length > _length - start ? throw new ArgumentOutOfRangeException() : new ${self}(_array, _start + start, length);`,
      'Covers a run of its items.',
    ),
    member(
      'public T[] ToArray() { var copy = new T[_length]; if (_length > 0) Array.Copy(_array, _start, copy, 0, _length); return copy; }',
      'A new array of the items.',
    ),
    member(
      `public void CopyTo(${name.replace('ReadOnly', '')}<T> destination) {
        if (_length > destination.Length) throw new ArgumentException("Destination is too short.", "destination");
        if (_length > 0) Array.Copy(_array, _start, destination._array, destination._start, _length);
      }`,
      'Copies the items into another.',
    ),
    member(
      `public bool TryCopyTo(${name.replace('ReadOnly', '')}<T> destination) { if (_length > destination.Length) return false; CopyTo(destination); return true; }`,
      'Copies the items into another, if they fit.',
    ),
    member(
      `public override string ToString() =>
        typeof(T) == typeof(char) ? new string((char[])(object)ToArray()) : $"System.${name}<{typeof(T).Name}>[{_length}]";`,
      'The text, if the items are characters.',
    ),
    member(`public static implicit operator ${self}(T[] array) => new ${self}(array);`, 'Covers a whole array.'),
    member(
      `public static implicit operator ${self}(ArraySegment<T> segment) => new ${self}(segment.Array, segment.Offset, segment.Count);`,
      'Covers what the segment covers.',
    ),
  ];
}

function toReadOnly(name: string): LibraryMember {
  return member(
    `public static implicit operator ReadOnly${name}<T>(${name}<T> items) => new ReadOnly${name}<T>(items._array, items._start, items._length);`,
    'Covers the same items, for reading.',
  );
}

function defineSpan(prefix: '' | 'ReadOnly', extra: readonly LibraryMember[]): NativeType {
  const name = `${prefix}Span`;
  const reference = prefix ? 'T' : 'ref T';
  const ref = prefix ? '' : 'ref ';
  const enumerator = defineType('', 'public ref struct Enumerator', 'A position in the span.', [
    hidden(`private readonly ${name}<T> _span`),
    hidden('private int _index'),
    hidden(`internal Enumerator(${name}<T> span) { _span = span; _index = -1; }`),
    member(`public ${reference} Current => ${ref}_span[_index];`, 'The item at this position.'),
    member('public bool MoveNext() => ++_index < _span.Length;', 'Steps to the next item, if there is one.'),
  ]);
  return defineType(
    'System',
    `public readonly ref struct ${name}<T>`,
    'A window onto an array. It cannot be kept across an await.',
    [
      ...windowMembers(name),
      member(
        `public ${reference} this[int index] {
          get { if (index < 0 || index >= _length) throw new IndexOutOfRangeException(); return ${ref}_array[_start + index]; }
        }`,
        'The item at an index.',
      ),
      member('public Enumerator GetEnumerator() => new Enumerator(this);', 'Starts a pass over the items.'),
      ...extra,
    ],
    { nested: [enumerator] },
  );
}

function defineMemory(prefix: '' | 'ReadOnly', extra: readonly LibraryMember[]): NativeType {
  return defineType(
    'System',
    `public readonly struct ${prefix}Memory<T>`,
    'A window onto an array that can be kept across an await.',
    [
      ...windowMembers(`${prefix}Memory`),
      member(
        `public ${prefix}Span<T> Span => new ${prefix}Span<T>(_array, _start, _length);`,
        'The same items, as a span.',
      ),
      ...extra,
    ],
  );
}

const arraySegment = defineType(
  'System',
  'public readonly struct ArraySegment<T> : IReadOnlyList<T>',
  'Part of an array.',
  [
    member(
      'public ArraySegment(T[] array) : this(array, 0, array == null ? 0 : array.Length) { }',
      'Covers a whole array.',
    ),
    member(
      `public ArraySegment(T[] array, int offset, int count) {
      if (array == null) throw new ArgumentNullException("array");
      if (offset < 0 || count < 0) throw new ArgumentOutOfRangeException(offset < 0 ? "offset" : "count", "Non-negative number required.");
      if (count > array.Length - offset) throw new ArgumentException(
        "${rangeMessages.offsetAndLength}");
      Array = array; Offset = offset; Count = count;
    }`,
      'Covers part of an array.',
    ),
    member('public T[] Array { get; }', 'The whole array.'),
    member('public int Offset { get; }', 'Where it starts in the array.'),
    member('public int Count { get; }', 'How many items it covers.'),
    hidden(`private int Place(int index) => index >= 0 && index < Count ? Offset + index : throw new ArgumentOutOfRangeException(
    "index", "${rangeMessages.belowLength}");`),
    member(
      'public T this[int index] { get => Array[Place(index)]; set => Array[Place(index)] = value; }',
      'The item at an index.',
    ),
    member('public T[] ToArray() => new Memory<T>(Array, Offset, Count).ToArray();', 'A new array of the items.'),
    member(
      'public IEnumerator<T> GetEnumerator() => Enumerable.Take(Enumerable.Skip(Array, Offset), Count).GetEnumerator();',
      'Starts a pass over the items.',
    ),
    hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();'),
    member(
      'public static implicit operator ArraySegment<T>(T[] array) => array == null ? default : new ArraySegment<T>(array);',
      'Covers a whole array.',
    ),
    member('public static ArraySegment<T> Empty { get; } = new ArraySegment<T>(new T[0]);', 'One that covers nothing.'),
    member(
      'public ArraySegment<T> Slice(int index) => Slice(index, Count - index);',
      'Covers the items from an index on.',
    ),
    member(
      'public ArraySegment<T> Slice(int index, int count) => index < 0 || count < 0 || count > Count - index ? throw new ArgumentOutOfRangeException("index") : new(Array, Offset + index, count);',
      'Covers a run of its items.',
    ),
    member(
      'public void CopyTo(T[] destination, int destinationIndex = 0) => ToArray().CopyTo(destination, destinationIndex);',
      'Copies the items into an array.',
    ),
  ],
);

const conversions = ['Span', 'Memory'].flatMap((name) =>
  [
    ['', '', ''],
    [', int start', '.Slice(start)', ', start, (array?.Length ?? 0) - start'],
    [', int start, int length', '.Slice(start, length)', ', start, length'],
  ].flatMap(([parameters, slice, range]) => [
    member(
      `public static ${name}<T> As${name}<T>(this T[] array${parameters}) => new ${name}<T>(array${range});`,
      'A window onto the array.',
    ),
    member(
      `public static ReadOnly${name}<char> As${name}(this string text${parameters}) => new ReadOnly${name}<char>(text?.ToCharArray())${slice};`,
      'A window onto the text.',
    ),
  ]),
);

export const memoryTypes: readonly NativeType[] = [
  defineSpan('', [
    toReadOnly('Span'),
    member(
      'public void Fill(T value) { for (int i = 0; i < _length; i++) _array[_start + i] = value; }',
      'Sets every item.',
    ),
    member('public void Clear() => Fill(default);', 'Sets every item to the default.'),
  ]),
  defineSpan('ReadOnly', []),
  defineMemory('', [toReadOnly('Memory')]),
  defineMemory('ReadOnly', []),
  arraySegment,
  defineType('System', 'public static class MemoryExtensions', 'Makes windows onto arrays and strings.', [
    ...conversions,
    ...spanMembers,
  ]),
];
