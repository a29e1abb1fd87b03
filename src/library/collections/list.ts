import { sizes } from '../../vm/limits';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { ArrayValue, type DelegateValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, member } from '../declare';
import { argumentOutOfRange, rangeMessages, required } from '../errors';
import { forEach, toItems } from '../protocols';
import {
  CollectionObject,
  checkCount,
  checkIndex,
  checkRange,
  copyTo,
  generic,
  modifiedDuringEnumeration,
  reader,
  untypedList,
  writer,
  writing,
} from './collection-object';
import { comparerOrdering, comparisonOrdering } from './comparers';
import { defineEnumerator, enumerable, walkOf } from './enumerator';
import { report, reportRead } from './race-reports';
import { indexOf } from './search';
import { binarySearch, introsort, type Ordering } from './sort';

export class ListObject extends CollectionObject {
  items: Value[] = [];
  /** Only reported: the items take the room that they need. */
  capacity = 0;
  readonly slotIdentities: object[] = [];

  reserve(vm: Machine, length: number): void {
    vm.checkLength(length);
    if (length <= this.capacity) return;
    const capacity = Math.max(length, this.capacity * 2 || 4);
    vm.spend(capacity - this.capacity + sizes.entry);
    this.capacity = capacity;
  }

  add(vm: Machine, item: Value): void {
    this.reserve(vm, this.items.length + 1);
    this.items.push(item);
    this.version++;
  }

  insert(vm: Machine, index: number, added: readonly Value[]): void {
    if (added.length === 0) return;
    this.reserve(vm, this.items.length + added.length);
    const after = this.items.splice(index);
    vm.charge(added.length + (after.length >> 2));
    for (const item of added) this.items.push(item);
    for (const item of after) this.items.push(item);
    this.version++;
  }

  remove(vm: Machine, index: number, count: number): void {
    if (count === 0) return;
    vm.charge((this.items.length - index) >> 4);
    this.items.splice(index, count);
    this.version++;
  }
}

function checkPlace(
  vm: Machine,
  self: ListObject,
  index: number,
  name: string,
  message: string = rangeMessages.upToLength,
): number {
  if (index >= 0 && index <= self.items.length) return index;
  throw argumentOutOfRange(vm, name, message);
}

/** Threads that use different slots do not disturb each other, so the race detector sees each slot by itself. */
function useSlot(call: Call, self: ListObject, index: number, isWrite: boolean): number {
  reportRead(call, self);
  checkIndex(call.vm, index, self.items.length);
  if (call.vm.observer) {
    self.slotIdentities[index] ??= {};
    report(call, self, isWrite, self.slotIdentities[index]);
  }
  return index;
}

function* insertRange(call: Call, self: ListObject, index: number, collection: Value): Routine<void> {
  const { vm, typeArguments } = call;
  const source = required(vm, collection, 'collection');
  checkPlace(vm, self, index, 'index');
  if (source instanceof ListObject) reportRead(call, source);
  if (source instanceof ListObject || source instanceof ArrayValue) return self.insert(vm, index, [...source.items]);
  if (vm.isInstance(source, vm.core.named(`${generic}.ICollection\`1`, typeArguments[0]))) {
    return self.insert(vm, index, yield* toItems(vm, source, typeArguments[0]));
  }
  // One at a time, so that a sequence which throws leaves its earlier items, and one that reads this list fails.
  let next = index;
  yield* forEach(vm, source, typeArguments[0], (item) => self.insert(vm, next++, [item]));
}

function* sort(vm: Machine, self: ListObject, index: number, count: number, order: Ordering): Routine<void> {
  checkRange(vm, index, count, self.items.length);
  yield* introsort(vm, self.items, index, count, order);
  self.version++;
}

function* forEachItem({ vm }: Call, self: ListObject, action: DelegateValue | null): Routine<void> {
  const visit = required(vm, action, 'action');
  const { version } = self;
  for (let index = 0; index < self.items.length && self.version === version; index++) {
    yield* vm.invoke(visit, self.items[index]);
  }
  if (self.version !== version) throw modifiedDuringEnumeration(vm);
}

function* removeAll({ vm }: Call, self: ListObject, match: DelegateValue | null): Routine<number> {
  const isDoomed = required(vm, match, 'match');
  const kept: Value[] = [];
  for (const item of self.items) if (!(yield* vm.invoke(isDoomed, item))) kept.push(item);
  const removed = self.items.length - kept.length;
  if (removed > 0) {
    self.items = kept;
    self.version++;
  }
  return removed;
}

function getRange({ vm, method }: Call, self: ListObject, index: number, count: number): ListObject {
  checkRange(vm, index, count, self.items.length);
  vm.charge(count);
  const range = new ListObject(method.owner);
  range.items = self.items.slice(index, index + count);
  range.capacity = count;
  return range;
}

const needsMatch = 'if (match == null) throw new ArgumentNullException("match");';

const storage = [
  member('public List()', 'Makes an empty list.', () => {}),
  member(
    'public List(int capacity)',
    'Makes an empty list with room.',
    ({ vm }: Call, self: ListObject, capacity: number) => {
      self.capacity = checkCount(vm, capacity, 'capacity');
    },
  ),
  member(
    `public List(IEnumerable<T> collection) {
      if (collection is ICollection<T> counted) Capacity = counted.Count;
      AddRange(collection);
    }`,
    'Makes a list of the given items.',
  ),
  reader('public int Count { get; }', 'How many items it holds.', (_: Call, self: ListObject) => self.items.length),
  member(
    'public int Capacity { get; set; }',
    'How many items it has room for.',
    (_: Call, self: ListObject) => self.capacity,
    ({ vm }: Call, self: ListObject, value: number) => {
      if (value < self.items.length) throw argumentOutOfRange(vm, 'value', 'capacity was less than the current size.');
      self.capacity = value;
    },
  ),
  member('public void TrimExcess() { if (Count < (int)(Capacity * 0.9)) Capacity = Count; }', 'Gives up spare room.'),
  member(
    'public T this[int index] { get; set; }',
    'The item at an index.',
    (call: Call, self: ListObject, index: number) => self.items[useSlot(call, self, index, false)],
    (call: Call, self: ListObject, index: number, value: Value) => {
      self.items[useSlot(call, self, index, true)] = value;
      self.version++;
    },
  ),
  hidden('bool ICollection<T>.IsReadOnly => false;'),
  ...enumerable('T', (self: ListObject) =>
    walkOf(
      self,
      () => self.items.length,
      (index) => self.items[index],
    ),
  ),
  ...untypedList,
];

const changes = [
  writer('public void Add(T item)', 'Appends an item.', ({ vm }: Call, self: ListObject, item: Value) =>
    self.add(vm, item),
  ),
  member(
    'public void AddRange(IEnumerable<T> collection) => InsertRange(Count, collection);',
    'Appends several items.',
  ),
  writer(
    'public void Insert(int index, T item)',
    'Puts an item in at an index.',
    ({ vm }: Call, self: ListObject, index: number, item: Value) =>
      self.insert(vm, checkPlace(vm, self, index, 'index', 'Index must be within the bounds of the List.'), [item]),
  ),
  writer(
    'public void InsertRange(int index, IEnumerable<T> collection)',
    'Puts several items in at an index.',
    insertRange,
  ),
  member(
    'public bool Remove(T item) { int at = IndexOf(item); if (at >= 0) RemoveAt(at); return at >= 0; }',
    'Removes the first equal item.',
  ),
  writer(
    'public void RemoveAt(int index)',
    'Removes the item at an index.',
    ({ vm }: Call, self: ListObject, index: number) => self.remove(vm, checkIndex(vm, index, self.items.length), 1),
  ),
  writer(
    'public void RemoveRange(int index, int count)',
    'Removes a run of items.',
    ({ vm }: Call, self: ListObject, index: number, count: number) => {
      checkRange(vm, index, count, self.items.length);
      self.remove(vm, index, count);
    },
  ),
  writer('public int RemoveAll(Predicate<T> match)', 'Removes the items that match, and counts them.', removeAll),
  writer('public void Clear()', 'Removes every item.', (_: Call, self: ListObject) => {
    self.items = [];
    self.version++;
  }),
  member('public void Reverse() => Reverse(0, Count);', 'Reverses it in place.'),
  writer(
    'public void Reverse(int index, int count)',
    'Reverses a run of items.',
    ({ vm }: Call, self: ListObject, index: number, count: number) => {
      checkRange(vm, index, count, self.items.length);
      vm.charge(count);
      for (const [offset, item] of self.items
        .slice(index, index + count)
        .reverse()
        .entries())
        self.items[index + offset] = item;
      self.version++;
    },
  ),
  member('public void Sort() => Sort(0, Count, null);', 'Sorts it in place; equal items may change places.'),
  member('public void Sort(IComparer<T> comparer) => Sort(0, Count, comparer);', 'Sorts it with a comparer.'),
  writer(
    'public void Sort(Comparison<T> comparison)',
    'Sorts it with a function.',
    ({ vm }: Call, self: ListObject, comparison: DelegateValue | null) =>
      sort(vm, self, 0, self.items.length, comparisonOrdering(vm, required(vm, comparison, 'comparison'))),
  ),
  member(
    'public void Sort(int index, int count, IComparer<T> comparer)',
    'Sorts a run of items.',
    writing(({ vm, typeArguments }: Call, self: ListObject, index: number, count: number, comparer: Value) =>
      sort(vm, self, index, count, comparerOrdering(vm, comparer, typeArguments[0])),
    ),
  ),
];

const searches = [
  member('public bool Contains(T item) => IndexOf(item) >= 0;', 'Whether it holds an equal item.'),
  member('public int IndexOf(T item) => IndexOf(item, 0);', 'The index of the first equal item, or -1.'),
  reader(
    'public int IndexOf(T item, int index)',
    'The same, from an index on.',
    ({ vm, typeArguments }: Call, self: ListObject, item: Value, index: number) =>
      indexOf(vm, self.items, item, typeArguments[0], checkPlace(vm, self, index, 'index')),
  ),
  member(
    'public int LastIndexOf(T item) => FindLastIndex(other => EqualityComparer<T>.Default.Equals(other, item));',
    'The index of the last equal item, or -1.',
  ),
  member('public int BinarySearch(T item) => BinarySearch(item, null);', 'Finds an item in a sorted list.'),
  reader(
    'public int BinarySearch(T item, IComparer<T> comparer)',
    'The same, with a comparer.',
    ({ vm, typeArguments }: Call, self: ListObject, item: Value, comparer: Value) =>
      binarySearch(self.items, 0, self.items.length, item, comparerOrdering(vm, comparer, typeArguments[0])),
  ),
  member('public int FindIndex(Predicate<T> match) => FindIndex(0, match);', 'The index of the first match, or -1.'),
  member(
    `public int FindIndex(int startIndex, Predicate<T> match) {
      if (startIndex < 0 || startIndex > Count) throw new ArgumentOutOfRangeException("startIndex", "${rangeMessages.upToLength}");
      ${needsMatch}
      for (int i = startIndex; i < Count; i++) if (match(this[i])) return i;
      return -1;
    }`,
    'The same, from an index on.',
  ),
  member(
    `public int FindLastIndex(Predicate<T> match) {
      ${needsMatch}
      for (int i = Count - 1; i >= 0; i--) if (match(this[i])) return i;
      return -1;
    }`,
    'The index of the last match, or -1.',
  ),
  member(
    'public T Find(Predicate<T> match) { int at = FindIndex(match); return at < 0 ? default : this[at]; }',
    'The first match, or the default.',
  ),
  member(
    'public T FindLast(Predicate<T> match) { int at = FindLastIndex(match); return at < 0 ? default : this[at]; }',
    'The last match, or the default.',
  ),
  member('public bool Exists(Predicate<T> match) => FindIndex(match) >= 0;', 'Whether any item matches.'),
  member(
    `public bool TrueForAll(Predicate<T> match) { ${needsMatch} return FindIndex(item => !match(item)) < 0; }`,
    'Whether every item matches.',
  ),
  member(
    `public List<T> FindAll(Predicate<T> match) {
      ${needsMatch}
      var found = new List<T>();
      for (int i = 0; i < Count; i++) if (match(this[i])) found.Add(this[i]);
      return found;
    }`,
    'A new list of the matches.',
  ),
];

const copies = [
  reader(
    'public void ForEach(Action<T> action)',
    'Calls the action for each item. It cannot await an async lambda.',
    forEachItem,
  ),
  member(
    `public List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter) {
      if (converter == null) throw new ArgumentNullException("converter");
      var converted = new List<TOutput>(Count);
      for (int i = 0; i < Count; i++) converted.Add(converter(this[i]));
      return converted;
    }`,
    'A new list of each item, converted.',
  ),
  reader('public List<T> GetRange(int index, int count)', 'A new list of a run of items.', getRange),
  reader('public List<T> Slice(int start, int length)', 'A new list of a run of items.', getRange),
  reader('public T[] ToArray()', 'A new array of the items.', ({ vm, typeArguments }: Call, self: ListObject) => {
    vm.charge(self.items.length);
    return vm.newArray(typeArguments[0], [...self.items]);
  }),
  member('public void CopyTo(T[] array) => CopyTo(array, 0);', 'Copies the items into an array.'),
  copyTo('T', (self: ListObject) => self.items),
  member(
    'public ReadOnlyCollection<T> AsReadOnly() => new ReadOnlyCollection<T>(this);',
    'A view that refuses changes.',
  ),
];

export const listType = defineType(
  generic,
  'public class List<T> : IList<T>, IList, IReadOnlyList<T>',
  'A growable list. Not thread-safe.',
  [
    ...storage,
    ...changes,
    ...searches,
    ...copies,
    member(
      'public int IndexOf(T item, int index, int count) => GetRange(index, count).IndexOf(item) is int at and >= 0 ? index + at : -1;',
      'The index of the first equal item in a range, or -1.',
    ),
    member(
      'public int FindIndex(int startIndex, int count, Predicate<T> match) => GetRange(startIndex, count).FindIndex(match) is int at and >= 0 ? startIndex + at : -1;',
      'The index of the first match in a range, or -1.',
    ),
    member(
      'public void CopyTo(int index, T[] array, int arrayIndex, int count) => GetRange(index, count).CopyTo(array, arrayIndex);',
      'Copies a range into an array.',
    ),
    member(
      'public int EnsureCapacity(int capacity) => Capacity >= capacity ? Capacity : Capacity = Math.Max(capacity, Capacity == 0 ? 4 : 2 * Capacity);',
      'Makes room.',
    ),
  ],
  { allocate: (type) => new ListObject(type), nested: [defineEnumerator('T')] },
);
