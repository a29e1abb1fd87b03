/** Collections that keep their items in another collection. */
import { defineType, hidden, member, type NativeType } from '../declare';
import { generic, refusingChanges, untypedList } from './collection-object';
import { dictionaryInterfaces, pair } from './dictionary-members';
import { untypedEnumerator } from './enumerator';

const objectModel = 'System.Collections.ObjectModel';
const readOnly = 'Collection is read-only.';
const refuse = `throw new NotSupportedException("${readOnly}")`;

const listReaders = [
  member('protected IList<T> Items { get; }', 'The list that holds the items.'),
  member('public int Count => Items.Count;', 'How many items it holds.'),
  member('public bool Contains(T item) => Items.Contains(item);', 'Whether it holds an equal item.'),
  member('public int IndexOf(T item) => Items.IndexOf(item);', 'The index of the first equal item, or -1.'),
  member('public void CopyTo(T[] array, int index) => Items.CopyTo(array, index);', 'Copies the items into an array.'),
  member('public IEnumerator<T> GetEnumerator() => Items.GetEnumerator();', 'Starts a pass over the items.'),
  untypedEnumerator,
  ...untypedList,
];

const keepList = '{ Items = list ?? throw new ArgumentNullException("list"); }';

const readOnlyCollection = defineType(
  objectModel,
  'public class ReadOnlyCollection<T> : IList<T>, IList, IReadOnlyList<T>',
  'A view of a list that refuses changes.',
  [
    member(`public ReadOnlyCollection(IList<T> list) ${keepList}`, 'Makes a view.'),
    member('public T this[int index] => Items[index];', 'The item at an index.'),
    hidden(`T IList<T>.this[int index] { get => Items[index]; set => ${refuse}; }`),
    ...listReaders,
    ...refusingChanges('T', readOnly, 'IList'),
    member(
      'public static ReadOnlyCollection<T> Empty { get; } = new ReadOnlyCollection<T>(new T[0]);',
      'One with no items.',
    ),
  ],
);

const collection = defineType(
  objectModel,
  'public class Collection<T> : IList<T>, IList, IReadOnlyList<T>',
  'A list whose changes a subclass can intercept.',
  [
    member('public Collection() { Items = new List<T>(); }', 'Makes an empty collection.'),
    member(`public Collection(IList<T> list) ${keepList}`, 'Wraps a list.'),
    ...listReaders,
    hidden('bool ICollection<T>.IsReadOnly => Items.IsReadOnly;'),
    hidden(`private int Writable(int index, int limit) {
      if (Items.IsReadOnly) ${refuse};
      if (index >= 0 && index < limit) return index;
      throw new ArgumentOutOfRangeException("index", "Index was out of range. Must be non-negative and less than "
        + (limit > Count ? "or equal to " : "") + "the size of the collection.");
    }`),
    member(
      'public T this[int index] { get => Items[index]; set => SetItem(Writable(index, Count), value); }',
      'The item at an index.',
    ),
    member('public void Add(T item) => Insert(Count, item);', 'Appends an item.'),
    member(
      'public void Insert(int index, T item) => InsertItem(Writable(index, Count + 1), item);',
      'Puts an item in at an index.',
    ),
    member(
      'public bool Remove(T item) { int at = IndexOf(item); if (at >= 0) RemoveAt(at); return at >= 0; }',
      'Removes the first equal item.',
    ),
    member('public void RemoveAt(int index) => RemoveItem(Writable(index, Count));', 'Removes the item at an index.'),
    member('public void Clear() { Writable(0, 1); ClearItems(); }', 'Removes every item.'),
    member(
      'protected virtual void InsertItem(int index, T item) => Items.Insert(index, item);',
      'Does every insertion.',
    ),
    member('protected virtual void SetItem(int index, T item) => Items[index] = item;', 'Does every replacement.'),
    member('protected virtual void RemoveItem(int index) => Items.RemoveAt(index);', 'Does every removal.'),
    member('protected virtual void ClearItems() => Items.Clear();', 'Does the clearing.'),
  ],
);

const readOnlyDictionary = defineType(
  objectModel,
  `public class ReadOnlyDictionary<TKey, TValue> : ${dictionaryInterfaces.replace(', ICollection', '')}`,
  'A view of a dictionary that refuses changes.',
  [
    member('protected IDictionary<TKey, TValue> Dictionary { get; }', 'The dictionary that holds the pairs.'),
    member(
      'public ReadOnlyDictionary(IDictionary<TKey, TValue> dictionary) { Dictionary = dictionary ?? throw new ArgumentNullException("dictionary"); }',
      'Makes a view.',
    ),
    member('public int Count => Dictionary.Count;', 'How many pairs it holds.'),
    member('public TValue this[TKey key] => Dictionary[key];', 'The value of a key.'),
    member('public ICollection<TKey> Keys => Dictionary.Keys;', 'Its keys.'),
    member('public ICollection<TValue> Values => Dictionary.Values;', 'Its values.'),
    member('public bool ContainsKey(TKey key) => Dictionary.ContainsKey(key);', 'Whether it holds the key.'),
    member(
      'public bool TryGetValue(TKey key, out TValue value) => Dictionary.TryGetValue(key, out value);',
      'Looks a key up without throwing.',
    ),
    member(
      `public IEnumerator<${pair}> GetEnumerator() => Dictionary.GetEnumerator();`,
      'Starts a pass over the pairs.',
    ),
    untypedEnumerator,
    ...refusingChanges(pair, readOnly, 'ICollection'),
    ...[
      `TValue IDictionary<TKey, TValue>.this[TKey key] { get => Dictionary[key]; set => ${refuse}; }`,
      `void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => ${refuse};`,
      `bool IDictionary<TKey, TValue>.Remove(TKey key) => ${refuse};`,
      `bool ICollection<${pair}>.Contains(${pair} item) => Dictionary.Contains(item);`,
      `void ICollection<${pair}>.CopyTo(${pair}[] array, int arrayIndex) => Dictionary.CopyTo(array, arrayIndex);`,
      'IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => Keys;',
      'IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;',
    ].map((signature) => hidden(signature)),
  ],
);

/** A read-only list that is computed on demand: a sorted list's keys, a range, part of another list. */
const listView = defineType(generic, 'internal class ListView<T> : Sequence<T>, IList<T>, IReadOnlyList<T>', '', [
  hidden('private readonly Func<int> _count'),
  hidden('private readonly Func<int, T> _at'),
  hidden(
    'public ListView(Func<int> count, Func<int, T> at, IEnumerable<T> items) : base(items) { _count = count; _at = at; }',
  ),
  hidden('public int Count => _count();'),
  hidden(`public T this[int index] {
    get => index >= 0 && index < _count() ? _at(index) : throw new ArgumentOutOfRangeException("index");
    set => throw new NotSupportedException();
  }`),
  hidden(`public int IndexOf(T item) {
    for (int i = 0; i < Count; i++) if (EqualityComparer<T>.Default.Equals(_at(i), item)) return i;
    return -1;
  }`),
  hidden('public bool Contains(T item) => IndexOf(item) >= 0;'),
  hidden('public void CopyTo(T[] array, int arrayIndex) => new List<T>(this).CopyTo(array, arrayIndex);'),
  ...refusingChanges('T', 'Specified method is not supported.', 'IList'),
]);

const needsDictionary = 'if (dictionary == null) throw new ArgumentNullException("dictionary");';

const extensions = defineType(
  generic,
  'public static class CollectionExtensions',
  'More members for the collection interfaces.',
  [
    member(
      'public static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key) => GetValueOrDefault(dictionary, key, default(TValue));',
      'The value of a key, or the default.',
    ),
    member(
      `public static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key, TValue defaultValue) {
      ${needsDictionary}
      return dictionary.TryGetValue(key, out TValue value) ? value : defaultValue;
    }`,
      'The value of a key, or the one given.',
    ),
    member(
      `public static bool TryAdd<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, TValue value) {
      ${needsDictionary}
      if (dictionary.ContainsKey(key)) return false;
      dictionary.Add(key, value);
      return true;
    }`,
      'Adds a key, unless it holds it already.',
    ),
    member(
      `public static bool Remove<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, out TValue value) {
      ${needsDictionary}
      return dictionary.TryGetValue(key, out value) && dictionary.Remove(key);
    }`,
      'Removes a key and gives its value.',
    ),
    member(
      'public static ReadOnlyCollection<T> AsReadOnly<T>(this IList<T> list) => new ReadOnlyCollection<T>(list);',
      'A view that refuses changes.',
    ),
    member(
      'public static ReadOnlyDictionary<TKey, TValue> AsReadOnly<TKey, TValue>(this IDictionary<TKey, TValue> dictionary) => new ReadOnlyDictionary<TKey, TValue>(dictionary);',
      'A view that refuses changes.',
    ),
  ],
);

export const wrapperTypes: readonly NativeType[] = [
  readOnlyCollection,
  collection,
  readOnlyDictionary,
  listView,
  extensions,
];
