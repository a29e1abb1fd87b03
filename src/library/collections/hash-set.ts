import type { Ref, Value } from '../../vm/values';
import { type Call, defineType, hidden, member } from '../declare';
import { copyTo, generic, noRoomMessages, reader, writer } from './collection-object';
import { defineEnumerator, enumerable } from './enumerator';
import { HashTable } from './hash-table';
import { setMembers } from './set-members';

const comparer = 'IEqualityComparer<T> comparer';

export const hashSetType = defineType(
  generic,
  'public class HashSet<T> : ISet<T>, IReadOnlySet<T>',
  'Items without duplicates. Not thread-safe.',
  [
    member('public HashSet() : this(0, null) { }', 'Makes an empty set.'),
    member('public HashSet(int capacity) : this(capacity, null) { }', 'Makes an empty set with room.'),
    member(
      `public HashSet(${comparer})`,
      'Makes a set with its own equality.',
      ({ vm, typeArguments }: Call, self: HashTable, given: Value) => self.useComparer(vm, given, typeArguments[0]),
    ),
    member(
      `public HashSet(int capacity, ${comparer}) : this(comparer) { if (capacity < 0) throw new ArgumentOutOfRangeException("capacity"); }`,
      'Makes a set with room and its own equality.',
    ),
    member('public HashSet(IEnumerable<T> collection) : this(collection, null) { }', 'Makes a set of the given items.'),
    member(
      `public HashSet(IEnumerable<T> collection, ${comparer}) : this(comparer) {
        UnionWith(collection ?? throw new ArgumentNullException("collection"));
      }`,
      'The same, with its own equality.',
    ),
    reader('public int Count { get; }', 'How many items it holds.', (_: Call, self: HashTable) => self.count),
    hidden('private IEqualityComparer<T> GivenComparer { get; }', (_: Call, self: HashTable) => self.comparer),
    member(
      'public IEqualityComparer<T> Comparer => GivenComparer ?? EqualityComparer<T>.Default;',
      'Its equality of items.',
    ),
    writer(
      'public bool Add(T item)',
      'Adds an item, unless it holds an equal one.',
      ({ vm }: Call, self: HashTable, item: Value) =>
        self.lookUp(item, (entry, bucket) => {
          if (!entry) self.insert(vm, bucket, item, null);
          return !entry;
        }),
    ),
    writer('public bool Remove(T item)', 'Removes an item.', (_: Call, self: HashTable, item: Value) =>
      self.lookUp(item, (entry) => {
        if (entry) self.remove(entry);
        return entry !== undefined;
      }),
    ),
    writer('public void Clear()', 'Removes every item.', (_: Call, self: HashTable) => self.clear()),
    reader('public bool Contains(T item)', 'Whether it holds an equal item.', (_: Call, self: HashTable, item: Value) =>
      self.lookUp(item, (entry) => entry !== undefined),
    ),
    reader(
      'public bool TryGetValue(T equalValue, out T actualValue)',
      'Finds the item that it holds for an equal one.',
      ({ vm, typeArguments }: Call, self: HashTable, item: Value, actual: Ref) =>
        self.lookUp(item, (entry) => {
          actual.set(entry ? entry.key : vm.defaultOf(typeArguments[0]));
          return entry !== undefined;
        }),
    ),
    copyTo('T', (self: HashTable) => self.entries.map((entry) => entry.key), noRoomMessages.forAll),
    ...setMembers('HashSet<T>'),
    ...enumerable('T', (self: HashTable) => self.walk((entry) => entry.key)),
  ],
  { allocate: (type) => new HashTable(type), nested: [defineEnumerator('T')] },
);
