import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';

const untyped = 'System.Collections';

/** The non-generic `IDictionary`, for `Dictionary<TKey, TValue>`. */
export const untypedDictionary: readonly LibraryMember[] = [
  'private static object Present(object key) => key ?? throw new ArgumentNullException("key");',
  `object IDictionary.this[object key] {
    get => Present(key) is TKey typed && TryGetValue(typed, out TValue value) ? (object)value : null;
    set => this[(TKey)Present(key)] = (TValue)value;
  }`,
  'ICollection IDictionary.Keys => Keys;',
  'ICollection IDictionary.Values => Values;',
  'bool IDictionary.IsFixedSize => false;',
  'bool IDictionary.IsReadOnly => false;',
  'void IDictionary.Add(object key, object value) => Add((TKey)Present(key), (TValue)value);',
  'bool IDictionary.Contains(object key) => Present(key) is TKey typed && ContainsKey(typed);',
  'void IDictionary.Remove(object key) { if (Present(key) is TKey typed) Remove(typed); }',
  'IDictionaryEnumerator IDictionary.GetEnumerator() => new EntryEnumerator<TKey, TValue>(GetEnumerator());',
].map((signature) => hidden(signature));

export const untypedDictionaryTypes: readonly NativeType[] = [
  defineType(untyped, 'public interface IDictionary : ICollection, IEnumerable', 'Objects that are reached by key.', [
    member('object this[object key] { get; set; }', 'The value of a key, or null.'),
    member('ICollection Keys { get; }', 'Its keys.'),
    member('ICollection Values { get; }', 'Its values.'),
    member('bool IsFixedSize { get; }', 'Whether it refuses to grow or shrink.'),
    member('bool IsReadOnly { get; }', 'Whether it refuses changes.'),
    member('void Add(object key, object value)', 'Adds a key that it does not hold yet.'),
    member('void Clear()', 'Removes every entry.'),
    member('bool Contains(object key)', 'Whether it holds the key.'),
    member('void Remove(object key)', 'Removes a key and its value.'),
    member('new IDictionaryEnumerator GetEnumerator()', 'Starts a pass over the entries.'),
  ]),
  defineType(untyped, 'public interface IDictionaryEnumerator : IEnumerator', 'A position in an IDictionary.', [
    member('DictionaryEntry Entry { get; }', 'The entry at this position.'),
    member('object Key { get; }', 'Its key.'),
    member('object Value { get; }', 'Its value.'),
  ]),
  defineType(untyped, 'public struct DictionaryEntry', 'A key with its value, both as objects.', [
    member('public DictionaryEntry(object key, object value) { Key = key; Value = value; }', 'Makes an entry.'),
    member('public object Key { get; set; }', 'The key.'),
    member('public object Value { get; set; }', 'The value.'),
    member('public override string ToString() => $"[{Key}, {Value}]";', 'Both, in square brackets.'),
    member(
      'public void Deconstruct(out object key, out object value) { key = Key; value = Value; }',
      'Its key and value.',
    ),
  ]),
  defineType(untyped, 'internal sealed class EntryEnumerator<TKey, TValue> : IDictionaryEnumerator', '', [
    hidden('private readonly IEnumerator<KeyValuePair<TKey, TValue>> _pairs'),
    hidden('public EntryEnumerator(IEnumerator<KeyValuePair<TKey, TValue>> pairs) { _pairs = pairs; }'),
    hidden('public object Key => _pairs.Current.Key;'),
    hidden('public object Value => _pairs.Current.Value;'),
    hidden('public DictionaryEntry Entry => new DictionaryEntry(Key, Value);'),
    hidden('public object Current => Entry;'),
    hidden('public bool MoveNext() => _pairs.MoveNext();'),
    hidden('public void Reset() => _pairs.Reset();'),
  ]),
];
