import { isSubtype } from '../../compiler/symbols/subtyping';
import { isValueType } from '../../compiler/symbols/type-facts';
import type { Machine } from '../../vm/machine';
import { ArrayValue, type Reference, type Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import {
  argumentError,
  atLeast,
  indexOutOfRange,
  nonNegative,
  notSupported,
  rangeMessages,
  required,
  unsupported,
} from '../errors';
import { arraySearchMembers } from './array-search';
import { typeText } from './type-names';

function lengthOf({ vm }: Call, self: ArrayValue, dimension: number): number {
  const length: number | undefined = self.lengths[dimension];
  if (length === undefined)
    throw vm.raise('System.IndexOutOfRangeException', 'Array does not have that many dimensions.');
  return length;
}

function offsetOf(vm: Machine, array: ArrayValue, indices: readonly number[]): number {
  if (indices.length !== array.lengths.length) {
    throw argumentError(vm, `Array was not a ${indices.length === 1 ? 'one' : 'two'}-dimensional array.`);
  }
  if (indices.some((index, dimension) => index < 0 || index >= array.lengths[dimension])) throw indexOutOfRange(vm);
  return indices.reduce((offset, index, dimension) => offset * array.lengths[dimension] + index, 0);
}

function getValue({ vm }: Call, self: ArrayValue, ...indices: number[]): Value {
  return vm.box(self.items[offsetOf(vm, self, indices)], self.type.element);
}

function setValue({ vm }: Call, self: ArrayValue, value: Reference | null, ...indices: number[]): void {
  const { element } = self.type;
  const offset = offsetOf(vm, self, indices);
  if (value !== null && !vm.isInstance(value, element)) {
    throw unsupported(`storing a ${typeText(vm.typeOf(value))} in a ${typeText(self.type)} through Array`);
  }
  self.items[offset] = value === null ? vm.defaultOf(element) : vm.cast(value, element);
}

function copy(
  { vm }: Call,
  from: ArrayValue | null,
  fromIndex: number,
  to: ArrayValue | null,
  toIndex: number,
  length: number,
): void {
  const source = required(vm, from, 'sourceArray');
  const destination = required(vm, to, 'destinationArray');
  nonNegative(vm, length, 'length');
  if (atLeast(vm, fromIndex, 0, 'sourceIndex') + length > source.items.length) {
    const message = "Source array was not long enough. Check the source index, length, and the array's lower bounds.";
    throw argumentError(vm, message, 'sourceArray');
  }
  if (atLeast(vm, toIndex, 0, 'destinationIndex') + length > destination.items.length) {
    const message =
      "Destination array was not long enough. Check the destination index, length, and the array's lower bounds.";
    throw argumentError(vm, message, 'destinationArray');
  }
  const sourceElement = source.type.element;
  const { element, rank } = destination.type;
  if (rank !== source.type.rank || !isSubtype(vm.core, sourceElement, element)) {
    throw unsupported(`copying a ${typeText(source.type)} into a ${typeText(destination.type)}`);
  }
  vm.charge(length);
  const boxes = isValueType(sourceElement) && !isValueType(element);
  for (const [index, item] of source.items.slice(fromIndex, fromIndex + length).entries()) {
    destination.items[toIndex + index] = boxes ? vm.box(item, sourceElement) : item;
  }
}

function clear({ vm }: Call, array: ArrayValue | null, index = 0, length?: number): void {
  const { items, type } = required(vm, array, 'array');
  const end = index + (length ?? items.length);
  if (index < 0 || end < index || end > items.length) throw indexOutOfRange(vm);
  vm.charge(end - index);
  items.fill(vm.defaultOf(type.element), index, end);
}

function refuseResizing({ vm }: Call): never {
  throw notSupported(vm, 'Collection was of a fixed size.');
}

const array = defineType('System', 'public abstract class Array : ICloneable, IList', 'The base of every array.', [
  member('public int Length { get; }', 'How many items it holds.', (_, self: ArrayValue) => self.items.length),
  member('public long LongLength => Length;', 'How many items it holds.'),
  member('public int Rank { get; }', 'How many dimensions it has.', (_, self: ArrayValue) => self.lengths.length),
  member('public int GetLength(int dimension)', 'The length of one dimension.', lengthOf),
  member('public int GetUpperBound(int dimension) => GetLength(dimension) - 1;', 'The last index of one dimension.'),
  member(
    'public int GetLowerBound(int dimension) { GetLength(dimension); return 0; }',
    'The first index of one dimension.',
  ),
  ...['int index', 'int index1, int index2'].flatMap((indices) => [
    member(`public object GetValue(${indices})`, 'An item, as an object.', getValue),
    member(`public void SetValue(object value, ${indices})`, 'Replaces an item.', setValue),
  ]),
  member('public object Clone()', 'A shallow copy.', ({ vm }, self: ArrayValue) => {
    vm.charge(self.items.length);
    return new ArrayValue(self.type, [...self.items], self.lengths);
  }),
  member(
    'public void CopyTo(Array array, int index) => Copy(this, 0, array, index, Length);',
    'Copies all its items into another array.',
  ),
  member('public IEnumerator GetEnumerator() => new ArrayEnumerator(this);', 'Starts a pass over the items.'),
  member('public bool IsFixedSize => true;', 'Always true.'),
  member('public bool IsReadOnly => false;', 'Always false.'),
  member('public bool IsSynchronized => false;', 'Always false.'),
  member('public object SyncRoot => this;', 'The array itself.'),
  hidden('internal object ItemAt(int offset)', ({ vm }, self: ArrayValue, offset: number) =>
    vm.box(self.items[offset], self.type.element),
  ),
  hidden('int ICollection.Count => Length;'),
  hidden('object IList.this[int index] { get => GetValue(index); set => SetValue(value, index); }'),
  hidden('bool IList.Contains(object value) => IndexOf(this, value) >= 0;'),
  hidden('int IList.IndexOf(object value) => IndexOf(this, value);'),
  hidden('void IList.Clear() => Clear(this);'),
  hidden('int IList.Add(object value)', refuseResizing),
  hidden('void IList.Insert(int index, object value)', refuseResizing),
  hidden('void IList.Remove(object value)', refuseResizing),
  hidden('void IList.RemoveAt(int index)', refuseResizing),
  member('public static T[] Empty<T>()', 'The shared array with no items.', ({ vm, method, typeArguments }) =>
    vm.state(method, () => vm.newArray(typeArguments[0], [])),
  ),
  member(
    'public static void Copy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length)',
    'Copies a range of items.',
    copy,
  ),
  member(
    'public static void Copy(Array sourceArray, Array destinationArray, int length)',
    'Copies the first items.',
    (call, source: ArrayValue | null, destination: ArrayValue | null, length: number) =>
      copy(call, source, 0, destination, 0, length),
  ),
  member('public static void Clear(Array array)', 'Sets every item to its default.', clear),
  member(
    'public static void Clear(Array array, int index, int length)',
    'Sets a range of items to their default.',
    clear,
  ),
  member(
    `public static void Resize<T>(ref T[] array, int newSize) {
      if (newSize < 0) throw new ArgumentOutOfRangeException("newSize", "Non-negative number required.");
      if (array != null && array.Length == newSize) return;
      var resized = new T[newSize];
      if (array != null) Copy(array, resized, Math.Min(array.Length, newSize));
      array = resized;
    }`,
    'Replaces the array with a copy of another length.',
  ),
  member(
    `public static ReadOnlyCollection<T> AsReadOnly<T>(T[] array) =>
      new ReadOnlyCollection<T>(array ?? throw new ArgumentNullException("array"));`,
    'A view that cannot change it.',
  ),
  ...arraySearchMembers,
]);

const arrayEnumerator = defineType('System', 'internal sealed class ArrayEnumerator : IEnumerator', '', [
  hidden('private readonly Array array;'),
  hidden('private int offset = -1;'),
  hidden('public ArrayEnumerator(Array array) { this.array = array; }'),
  hidden('public bool MoveNext() => offset < array.Length && ++offset < array.Length;'),
  hidden('public void Reset() => offset = -1;'),
  hidden(`public object Current =>
    offset < 0 ? throw new InvalidOperationException("Enumeration has not started. Call MoveNext.")
    : offset == array.Length ? throw new InvalidOperationException("Enumeration already finished.")
    : array.ItemAt(offset);`),
]);

const buffer = defineType('System', 'public static class Buffer', 'Copies bytes.', [
  member(
    'public static void BlockCopy(Array src, int srcOffset, Array dst, int dstOffset, int count)',
    'Copies between two byte arrays.',
    (call, from: ArrayValue | null, fromIndex: number, to: ArrayValue | null, toIndex: number, count: number) => {
      const { vm } = call;
      const arrays = [required(vm, from, 'src'), required(vm, to, 'dst')];
      if (arrays.some(({ type }) => type.element.keyword !== 'byte'))
        throw unsupported('Buffer.BlockCopy of anything but bytes');
      const starts = [nonNegative(vm, fromIndex, 'srcOffset'), nonNegative(vm, toIndex, 'dstOffset')];
      nonNegative(vm, count, 'count');
      if (arrays.some(({ items }, side) => starts[side] + count > items.length))
        throw argumentError(vm, rangeMessages.offsetAndLength);
      copy(call, from, fromIndex, to, toIndex, count);
    },
  ),
]);

export const arrayTypes: readonly NativeType[] = [array, arrayEnumerator, buffer];
