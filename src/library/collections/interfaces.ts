import { defineType, member, type NativeType } from '../declare';

const untyped = 'System.Collections';
const generic = 'System.Collections.Generic';

const count = member('int Count { get; }', 'How many items it holds.');
const isReadOnly = member('bool IsReadOnly { get; }', 'Whether it refuses changes.');
const clear = member('void Clear()', 'Removes every item.');
const removeAt = member('void RemoveAt(int index)', 'Removes the item at an index.');
const containsKey = member('bool ContainsKey(TKey key)', 'Whether it holds the key.');
const tryGetValue = member('bool TryGetValue(TKey key, out TValue value)', 'Looks a key up without throwing.');

/** The questions that one set answers about another, with their documentation. */
export const setRelations = {
  IsSubsetOf: 'Whether the other holds all of its items.',
  IsSupersetOf: 'Whether it holds all of the other’s items.',
  IsProperSubsetOf: 'Whether the other holds all of its items, and more.',
  IsProperSupersetOf: 'Whether it holds all of the other’s items, and more.',
  Overlaps: 'Whether they share an item.',
  SetEquals: 'Whether they hold the same items.',
} as const;

/** The ways in which one set changes by another, with their documentation. */
export const setOperations = {
  UnionWith: 'Adds the other’s items.',
  IntersectWith: 'Keeps only the items that the other holds.',
  ExceptWith: 'Removes the other’s items.',
  SymmetricExceptWith: 'Keeps the items that just one of the two holds.',
} as const;

const relations = Object.entries(setRelations).map(([name, doc]) => member(`bool ${name}(IEnumerable<T> other)`, doc));

export const interfaceTypes: readonly NativeType[] = [
  defineType(untyped, 'public interface IEnumerable', 'A sequence of objects.', [
    member('IEnumerator GetEnumerator()', 'Starts a pass over the items.'),
  ]),
  defineType(untyped, 'public interface IEnumerator', 'A position in a sequence of objects.', [
    member('object Current { get; }', 'The item at this position.'),
    member('bool MoveNext()', 'Steps to the next item, if there is one.'),
    member('void Reset()', 'Goes back to before the first item.'),
  ]),
  defineType(untyped, 'public interface ICollection : IEnumerable', 'A counted group of objects.', [
    count,
    member('bool IsSynchronized { get; }', 'Whether it locks by itself.'),
    member('object SyncRoot { get; }', 'An object to lock while using it.'),
    member('void CopyTo(Array array, int index)', 'Copies the items into an array.'),
  ]),
  defineType(untyped, 'public interface IList : ICollection, IEnumerable', 'Objects that are reached by index.', [
    member('object this[int index] { get; set; }', 'The item at an index.'),
    member('bool IsFixedSize { get; }', 'Whether it refuses to grow or shrink.'),
    isReadOnly,
    member('int Add(object value)', 'Appends an item and gives its index.'),
    clear,
    member('bool Contains(object value)', 'Whether it holds an equal item.'),
    member('int IndexOf(object value)', 'The index of the first equal item, or -1.'),
    member('void Insert(int index, object value)', 'Puts an item in at an index.'),
    member('void Remove(object value)', 'Removes the first equal item.'),
    removeAt,
  ]),
  defineType(untyped, 'public interface IComparer', 'Puts objects in order.', [
    member('int Compare(object x, object y)', 'Negative if x comes first, positive if y does.'),
  ]),
  defineType(untyped, 'public interface IEqualityComparer', 'Says which objects count as equal.', [
    member('bool Equals(object x, object y)', 'Whether the two count as equal.'),
    member('int GetHashCode(object obj)', 'A number that equal objects share.'),
  ]),
  defineType(generic, 'public interface IEnumerable<out T> : IEnumerable', 'A sequence that foreach can read.', [
    member('new IEnumerator<T> GetEnumerator()', 'Starts a pass over the items.'),
  ]),
  defineType(generic, 'public interface IEnumerator<out T> : IDisposable, IEnumerator', 'A position in a sequence.', [
    member('new T Current { get; }', 'The item at this position.'),
  ]),
  defineType(generic, 'public interface ICollection<T> : IEnumerable<T>', 'A counted group of items.', [
    count,
    isReadOnly,
    member('void Add(T item)', 'Adds an item.'),
    clear,
    member('bool Contains(T item)', 'Whether it holds an equal item.'),
    member('void CopyTo(T[] array, int arrayIndex)', 'Copies the items into an array.'),
    member('bool Remove(T item)', 'Removes the first equal item.'),
  ]),
  defineType(generic, 'public interface IList<T> : ICollection<T>', 'Items that are reached by index.', [
    member('T this[int index] { get; set; }', 'The item at an index.'),
    member('int IndexOf(T item)', 'The index of the first equal item, or -1.'),
    member('void Insert(int index, T item)', 'Puts an item in at an index.'),
    removeAt,
  ]),
  defineType(generic, 'public interface IReadOnlyCollection<out T> : IEnumerable<T>', 'A counted sequence.', [count]),
  defineType(generic, 'public interface IReadOnlyList<out T> : IReadOnlyCollection<T>', 'Items to read by index.', [
    member('T this[int index] { get; }', 'The item at an index.'),
  ]),
  defineType(
    generic,
    'public interface IDictionary<TKey, TValue> : ICollection<KeyValuePair<TKey, TValue>>',
    'Values that are reached by key.',
    [
      member('TValue this[TKey key] { get; set; }', 'The value of a key.'),
      member('ICollection<TKey> Keys { get; }', 'Its keys.'),
      member('ICollection<TValue> Values { get; }', 'Its values.'),
      member('void Add(TKey key, TValue value)', 'Adds a key that it does not hold yet.'),
      containsKey,
      member('bool Remove(TKey key)', 'Removes a key and its value.'),
      tryGetValue,
    ],
  ),
  defineType(
    generic,
    'public interface IReadOnlyDictionary<TKey, TValue> : IReadOnlyCollection<KeyValuePair<TKey, TValue>>',
    'Values to read by key.',
    [
      member('TValue this[TKey key] { get; }', 'The value of a key.'),
      member('IEnumerable<TKey> Keys { get; }', 'Its keys.'),
      member('IEnumerable<TValue> Values { get; }', 'Its values.'),
      containsKey,
      tryGetValue,
    ],
  ),
  defineType(generic, 'public interface ISet<T> : ICollection<T>', 'Items without duplicates.', [
    member('new bool Add(T item)', 'Adds an item, unless it holds an equal one.'),
    ...Object.entries(setOperations).map(([name, doc]) => member(`void ${name}(IEnumerable<T> other)`, doc)),
    ...relations,
  ]),
  defineType(generic, 'public interface IReadOnlySet<T> : IReadOnlyCollection<T>', 'A set to read.', [
    member('bool Contains(T item)', 'Whether it holds an equal item.'),
    ...relations,
  ]),
  defineType(generic, 'public interface IComparer<in T>', 'Puts items in order.', [
    member('int Compare(T x, T y)', 'Negative if x comes first, positive if y does.'),
  ]),
  defineType(generic, 'public interface IEqualityComparer<in T>', 'Says which items count as equal.', [
    member('bool Equals(T x, T y)', 'Whether the two count as equal.'),
    member('int GetHashCode(T obj)', 'A number that equal items share.'),
  ]),
];
