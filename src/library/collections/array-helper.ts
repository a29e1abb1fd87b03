import { mayReadNow, readLater } from '../../runtime/element-reads';
import type { ArrayValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, type NativeType } from '../declare';
import { rangeMessages } from '../errors';
import { copyInto, refusingChanges } from './collection-object';
import { indexOf } from './search';

const outOfRange = `throw new ArgumentOutOfRangeException("index", "${rangeMessages.belowLength}")`;

/** The generic interfaces of `T[]`. The receiver of each member is the array itself. */
export const arrayHelperTypes: readonly NativeType[] = [
  defineType('System', 'internal sealed class SZArrayHelper<T> : IList<T>, IReadOnlyList<T>', '', [
    hidden('private static T[] Items(object array)', (_: Call, array: ArrayValue): Value => array),
    hidden('public int Count { get; }', (_: Call, self: ArrayValue): number => self.items.length),
    hidden(`public T this[int index] {
      get { T[] items = Items(this); return index >= 0 && index < items.Length ? items[index] : ${outOfRange}; }
      set { T[] items = Items(this); if (index < 0 || index >= items.Length) ${outOfRange}; items[index] = value; }
    }`),
    hidden('public int IndexOf(T item)', ({ vm, typeArguments }: Call, self: ArrayValue, item: Value) =>
      indexOf(vm, self.items, item, typeArguments[0]),
    ),
    hidden('public bool Contains(T item) => IndexOf(item) >= 0;'),
    hidden(
      'public void CopyTo(T[] array, int arrayIndex)',
      ({ vm }: Call, self: ArrayValue, array: ArrayValue | null, start: number) =>
        copyInto(vm, self.items, array, start),
    ),
    hidden('public IEnumerator<T> GetEnumerator() => new SZGenericArrayEnumerator<T>(Items(this));'),
    hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();'),
    ...refusingChanges('T', 'Collection was of a fixed size.', 'IList'),
  ]),
  defineType('System', 'internal sealed class SZGenericArrayEnumerator<T> : IEnumerator<T>', '', [
    hidden('private readonly T[] _items'),
    hidden('private int _index'),
    hidden('private static T Read(T[] items, int index)', ({ vm }: Call, items: ArrayValue, index: number) =>
      mayReadNow(vm, items, index) ? items.items[index] : readLater(vm, items, index),
    ),
    hidden('public SZGenericArrayEnumerator(T[] items) { _items = items; _index = -1; }'),
    hidden('public bool MoveNext() => _index < _items.Length && ++_index < _items.Length;'),
    hidden(`public T Current => _index >= 0 && _index < _items.Length ? Read(_items, _index) : throw new InvalidOperationException(
      _index < 0 ? "Enumeration has not started. Call MoveNext." : "Enumeration already finished.");`),
    hidden('object IEnumerator.Current => Current;'),
    hidden('public void Reset() { _index = -1; }'),
    hidden('public void Dispose()', () => {}),
  ]),
];
