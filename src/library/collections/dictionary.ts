import { type Ref, StructValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, member } from '../declare';
import { defineException } from '../define-exception';
import { argumentOutOfRange, required } from '../errors';
import { type Eventually, generic, reader, reading, writer, writing } from './collection-object';
import {
  containsValue,
  defineViews,
  dictionaryInterfaces,
  keyNotFound,
  pair,
  pairCollection,
  viewProperties,
} from './dictionary-members';
import { defineEnumerator, enumerable } from './enumerator';
import { HashTable } from './hash-table';
import { pairType } from './key-value-pair';
import { untypedDictionary } from './untyped-dictionary';

function tryGetValue({ vm, typeArguments }: Call, self: HashTable, key: Value, value: Ref): Eventually<boolean> {
  return self.lookUp(required(vm, key, 'key'), (entry) => {
    value.set(entry ? entry.value : vm.defaultOf(typeArguments[1]));
    return entry !== undefined;
  });
}

function tryAdd({ vm }: Call, self: HashTable, key: Value, value: Value): Eventually<boolean> {
  return self.lookUp(required(vm, key, 'key'), (entry, bucket) => {
    if (!entry) self.insert(vm, bucket, key, value);
    return !entry;
  });
}

function store({ vm }: Call, self: HashTable, key: Value, value: Value): Eventually<null> {
  return self.lookUp(required(vm, key, 'key'), (entry, bucket) => {
    if (entry) entry.value = value;
    else self.insert(vm, bucket, key, value);
    return null;
  });
}

function remove({ vm, typeArguments }: Call, self: HashTable, key: Value, value?: Ref): Eventually<boolean> {
  return self.lookUp(required(vm, key, 'key'), (entry) => {
    if (entry) self.remove(entry);
    value?.set(entry ? entry.value : vm.defaultOf(typeArguments[1]));
    return entry !== undefined;
  });
}

const comparer = 'IEqualityComparer<TKey> comparer';

const copyingConstructors = [
  ['IDictionary<TKey, TValue>', 'dictionary'],
  [`IEnumerable<${pair}>`, 'collection'],
].flatMap(([type, name]) => [
  member(`public Dictionary(${type} ${name}) : this(${name}, null) { }`, 'Makes a dictionary of the given pairs.'),
  member(
    `public Dictionary(${type} ${name}, ${comparer}) : this(0, comparer) {
      foreach (var item in ${name} ?? throw new ArgumentNullException("${name}")) Add(item.Key, item.Value);
    }`,
    'The same, with its own equality of keys.',
  ),
]);

export const dictionaryType = defineType(
  generic,
  `public class Dictionary<TKey, TValue> : ${dictionaryInterfaces}, IDictionary`,
  'Values that are reached by key. Not thread-safe.',
  [
    member('public Dictionary() : this(0, null) { }', 'Makes an empty dictionary.'),
    member('public Dictionary(int capacity) : this(capacity, null) { }', 'Makes an empty dictionary with room.'),
    member(`public Dictionary(${comparer}) : this(0, comparer) { }`, 'Makes one with its own equality of keys.'),
    member(
      `public Dictionary(int capacity, ${comparer})`,
      'Makes one with room and its own equality of keys.',
      ({ vm, typeArguments }: Call, self: HashTable, capacity: number, keyComparer: Value) => {
        if (capacity < 0) throw argumentOutOfRange(vm, 'capacity');
        self.useComparer(vm, keyComparer, typeArguments[0]);
      },
    ),
    ...copyingConstructors,
    reader('public int Count { get; }', 'How many pairs it holds.', (_: Call, self: HashTable) => self.count),
    hidden('private IEqualityComparer<TKey> GivenComparer { get; }', (_: Call, self: HashTable) => self.comparer),
    member(
      'public IEqualityComparer<TKey> Comparer => GivenComparer ?? EqualityComparer<TKey>.Default;',
      'Its equality of keys.',
    ),
    member(
      `public TValue this[TKey key] {
        get => TryGetValue(key, out TValue value) ? value : throw ${keyNotFound};
        set => Store(key, value);
      }`,
      'The value of a key. Setting it adds the key if need be.',
    ),
    hidden('private void Store(TKey key, TValue value)', writing(store)),
    member(
      `public void Add(TKey key, TValue value) {
        if (!TryAdd(key, value)) throw new ArgumentException($"An item with the same key has already been added. Key: {key}");
      }`,
      'Adds a key that it does not hold yet.',
    ),
    writer('public bool TryAdd(TKey key, TValue value)', 'Adds a key, unless it holds it already.', tryAdd),
    member(
      'public bool TryGetValue(TKey key, out TValue value)',
      'Looks a key up without throwing.',
      reading(tryGetValue),
    ),
    reader(
      'public bool ContainsKey(TKey key)',
      'Whether it holds the key.',
      ({ vm }: Call, self: HashTable, key: Value) =>
        self.lookUp(required(vm, key, 'key'), (entry) => entry !== undefined),
    ),
    containsValue,
    writer('public bool Remove(TKey key)', 'Removes a key and its value.', remove),
    writer('public bool Remove(TKey key, out TValue value)', 'Removes a key and gives its value.', remove),
    writer('public void Clear()', 'Removes every pair.', (_: Call, self: HashTable) => self.clear()),
    ...viewProperties,
    ...pairCollection,
    ...untypedDictionary,
    ...enumerable(pair, (self: HashTable, { vm, typeArguments }) => {
      const type = pairType(vm, typeArguments);
      return self.walk(({ key, value }) => new StructValue(type, [key, value]));
    }),
  ],
  {
    allocate: (type) => new HashTable(type),
    nested: [defineEnumerator(pair), ...defineViews('Dictionary<TKey, TValue>')],
  },
);

export const keyNotFoundExceptionType = defineException(
  generic,
  'public class KeyNotFoundException : SystemException',
  'A dictionary does not hold the key.',
  'The given key was not present in the dictionary.',
);
