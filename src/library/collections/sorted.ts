import type { Routine } from '../../vm/routine';
import { StructValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import {
  CollectionObject,
  checkIndex,
  copyTo,
  generic,
  noRoomMessages,
  reader,
  reading,
  untypedCollection,
  writer,
  writing,
} from './collection-object';
import { comparerOrdering } from './comparers';
import {
  containsValue,
  defineViews,
  dictionaryInterfaces,
  keyNotFound,
  pair,
  pairCollection,
  viewProperties,
} from './dictionary-members';
import { defineEnumerator, enumerable, type Walk, walkOf } from './enumerator';
import { pairType } from './key-value-pair';
import { setMembers } from './set-members';
import { binarySearch } from './sort';

/** Keys in order, each with a value. .NET's trees enumerate in the same order, so an array serves for all three types. */
class SortedObject extends CollectionObject {
  keys: Value[] = [];
  values: Value[] = [];
  comparer: Value = null;

  walk(at: (index: number) => Value): Walk {
    return { ...walkOf(this, () => this.keys.length, at), hasOwnWording: true };
  }
}

const allocate: NativeType['allocate'] = (type) => new SortedObject(type);

function find({ vm, typeArguments }: Call, self: SortedObject, key: Value): Routine<number> {
  return binarySearch(self.keys, 0, self.keys.length, key, comparerOrdering(vm, self.comparer, typeArguments[0]));
}

function storage(name: string, key: string, value: string): LibraryMember[] {
  return [
    member(`public ${name}()`, 'Makes an empty one.', () => {}),
    member(
      `public ${name}(IComparer<${key}> comparer)`,
      'Makes one with its own order.',
      (_: Call, self: SortedObject, comparer: Value) => {
        self.comparer = comparer;
      },
    ),
    hidden(`private IComparer<${key}> GivenComparer { get; }`, (_: Call, self: SortedObject) => self.comparer),
    member(`public IComparer<${key}> Comparer => GivenComparer ?? Comparer<${key}>.Default;`, 'Its order.'),
    reader('public int Count { get; }', 'How many items it holds.', (_: Call, self: SortedObject) => self.keys.length),
    writer('public void Clear()', 'Removes every item.', (_: Call, self: SortedObject) => {
      self.keys = [];
      self.values = [];
      self.version++;
    }),
    hidden(`private int Find(${key} key)`, reading(find)),
    hidden(
      `private ${key} KeyAt(int index)`,
      ({ vm }: Call, self: SortedObject, index: number) => self.keys[checkIndex(vm, index, self.keys.length)],
    ),
    hidden(
      `private ${value} ValueAt(int index)`,
      ({ vm }: Call, self: SortedObject, index: number) => self.values[checkIndex(vm, index, self.keys.length)],
    ),
    hidden(
      `private void Put(int found, ${key} key, ${value} value)`,
      writing(({ vm }: Call, self: SortedObject, found: number, newKey: Value, newValue: Value) => {
        self.version++;
        if (found >= 0) {
          self.values[found] = newValue;
          return;
        }
        vm.checkLength(self.keys.length + 1);
        vm.charge(self.keys.length >> 6);
        self.keys.splice(~found, 0, newKey);
        self.values.splice(~found, 0, newValue);
      }),
    ),
    hidden(
      'private bool Drop(int found)',
      writing(({ vm }: Call, self: SortedObject, found: number) => {
        if (found < 0) return false;
        vm.charge(self.keys.length >> 6);
        self.keys.splice(found, 1);
        self.values.splice(found, 1);
        self.version++;
        return true;
      }),
    ),
  ];
}

function keyedMembers(name: string, duplicate: string): LibraryMember[] {
  return [
    ...storage(name, 'TKey', 'TValue'),
    member(
      `public ${name}(IDictionary<TKey, TValue> dictionary) : this(dictionary, null) { }`,
      'Makes one of the given pairs.',
    ),
    member(
      `public ${name}(IDictionary<TKey, TValue> dictionary, IComparer<TKey> comparer) : this(comparer) {
        foreach (var item in dictionary ?? throw new ArgumentNullException("dictionary")) Add(item.Key, item.Value);
      }`,
      'The same, with its own order.',
    ),
    hidden('private int FindKey(TKey key) => key == null ? throw new ArgumentNullException("key") : Find(key);'),
    member(
      `public TValue this[TKey key] {
        get => TryGetValue(key, out TValue value) ? value : throw ${keyNotFound};
        set => Put(FindKey(key), key, value);
      }`,
      'The value of a key. Setting it adds the key if need be.',
    ),
    member(
      `public void Add(TKey key, TValue value) {
        int found = FindKey(key);
        if (found >= 0) throw new ArgumentException(${duplicate});
        Put(found, key, value);
      }`,
      'Adds a key that it does not hold yet.',
    ),
    member(
      `public bool TryGetValue(TKey key, out TValue value) {
        int found = FindKey(key);
        value = found >= 0 ? ValueAt(found) : default;
        return found >= 0;
      }`,
      'Looks a key up without throwing.',
    ),
    member('public bool ContainsKey(TKey key) => FindKey(key) >= 0;', 'Whether it holds the key.'),
    member('public bool Remove(TKey key) => Drop(FindKey(key));', 'Removes a key and its value.'),
    containsValue,
    ...pairCollection,
    ...enumerable(pair, (self: SortedObject, { vm, typeArguments }) => {
      const type = pairType(vm, typeArguments);
      return self.walk((index) => new StructValue(type, [self.keys[index], self.values[index]]));
    }),
  ];
}

const duplicateKey = 'An item with the same key has already been added. Key:';

export const sortedTypes: readonly NativeType[] = [
  defineType(
    generic,
    `public class SortedDictionary<TKey, TValue> : ${dictionaryInterfaces}`,
    'A dictionary that keeps its keys in order. Not thread-safe.',
    [...keyedMembers('SortedDictionary', `$"${duplicateKey} [{key}, {value}]"`), ...viewProperties],
    { allocate, nested: [defineEnumerator(pair), ...defineViews('SortedDictionary<TKey, TValue>')] },
  ),
  defineType(
    generic,
    `public class SortedList<TKey, TValue> : ${dictionaryInterfaces}`,
    'Pairs in the order of their keys, reached by key or by index. Not thread-safe.',
    [
      ...keyedMembers('SortedList', `$"${duplicateKey} {key}", "key"`),
      member(
        'public IList<TKey> Keys => new ListView<TKey>(() => Count, KeyAt, Enumerable.Select(this, item => item.Key));',
        'A live view of its keys.',
      ),
      member(
        'public IList<TValue> Values => new ListView<TValue>(() => Count, ValueAt, Enumerable.Select(this, item => item.Value));',
        'A live view of its values.',
      ),
      member('public int IndexOfKey(TKey key) => Math.Max(FindKey(key), -1);', 'The index of a key, or -1.'),
      member('public int IndexOfValue(TValue value) => Values.IndexOf(value);', 'The first index of a value, or -1.'),
      member('public TKey GetKeyAtIndex(int index) => KeyAt(index);', 'The key at an index.'),
      member('public TValue GetValueAtIndex(int index) => ValueAt(index);', 'The value at an index.'),
      member('public void RemoveAt(int index) { KeyAt(index); Drop(index); }', 'Removes the pair at an index.'),
    ],
    { allocate, nested: [defineEnumerator(pair, 'internal')] },
  ),
  defineType(
    generic,
    'public class SortedSet<T> : ISet<T>, IReadOnlySet<T>, ICollection',
    'A set that keeps its items in order. Not thread-safe.',
    [
      ...storage('SortedSet', 'T', 'bool'),
      member(
        'public SortedSet(IEnumerable<T> collection) : this(collection, null) { }',
        'Makes a set of the given items.',
      ),
      member(
        `public SortedSet(IEnumerable<T> collection, IComparer<T> comparer) : this(comparer) {
          UnionWith(collection ?? throw new ArgumentNullException("collection"));
        }`,
        'The same, with its own order.',
      ),
      member(
        'public bool Add(T item) { int found = Find(item); Put(found, item, true); return found < 0; }',
        'Adds an item, unless it holds an equal one.',
      ),
      member('public bool Remove(T item) => Drop(Find(item));', 'Removes an item.'),
      member('public bool Contains(T item) => Find(item) >= 0;', 'Whether it holds an equal item.'),
      member('public T Min => Count > 0 ? KeyAt(0) : default;', 'The first item.'),
      member('public T Max => Count > 0 ? KeyAt(Count - 1) : default;', 'The last item.'),
      member('public IEnumerable<T> Reverse() => Enumerable.Reverse(this);', 'The items from last to first.'),
      copyTo('T', (self: SortedObject) => self.keys, noRoomMessages.forAll),
      ...setMembers('SortedSet<T>'),
      ...untypedCollection,
      ...enumerable('T', (self: SortedObject) => self.walk((index) => self.keys[index])),
    ],
    { allocate, nested: [defineEnumerator('T')] },
  ),
];
