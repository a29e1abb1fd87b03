import { type Call, defineType, hidden, member } from '../declare';
import { unsupported } from '../errors';

export const hashtableType = defineType(
  'System.Collections',
  'public class Hashtable : IDictionary',
  'Objects that are reached by key. Its order is not modelled.',
  [
    hidden('private readonly IDictionary _entries = new Dictionary<object, object>();'),
    hidden('private static void CheckOrder(int count)', (_: Call, count: number) => {
      if (count > 1) throw unsupported('the order of the entries of a Hashtable');
    }),
    hidden('private IDictionary Ordered { get { CheckOrder(Count); return _entries; } }'),
    member('public Hashtable() { }', 'Makes an empty table.'),
    ...[
      ['int Count => _entries.Count;', 'How many entries it holds.'],
      [
        'object this[object key] { get => _entries[key]; set => _entries[key] = value; }',
        'The value of a key, or null.',
      ],
      [
        `void Add(object key, object value) {
          if (Contains(key)) throw new ArgumentException($"Item has already been added. Key in dictionary: '{key}'  Key being added: '{key}'");
          _entries.Add(key, value);
        }`,
        'Adds a key that it does not hold yet.',
      ],
      ['bool Contains(object key) => _entries.Contains(key);', 'Whether it holds the key.'],
      ['bool ContainsKey(object key) => _entries.Contains(key);', 'Whether it holds the key.'],
      ['void Remove(object key) => _entries.Remove(key);', 'Removes a key and its value.'],
      ['void Clear() => _entries.Clear();', 'Removes every entry.'],
      ['ICollection Keys => Ordered.Keys;', 'Its keys.'],
      ['ICollection Values => Ordered.Values;', 'Its values.'],
      ['IDictionaryEnumerator GetEnumerator() => Ordered.GetEnumerator();', 'Starts a pass over the entries.'],
      [
        'void CopyTo(Array array, int arrayIndex) { foreach (object entry in this) array.SetValue(entry, arrayIndex++); }',
        'Copies the entries into an array.',
      ],
      ['bool IsFixedSize => false;', 'False.'],
      ['bool IsReadOnly => false;', 'False.'],
      ['bool IsSynchronized => false;', 'False.'],
      ['object SyncRoot => this;', 'An object to lock while using it.'],
    ].map(([signature, doc]) => member(`public virtual ${signature}`, doc)),
    hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();'),
    member(
      'public virtual bool ContainsValue(object value) => Enumerable.Contains(Enumerable.Cast<object>(_entries.Values), value);',
      'Whether it holds an equal value.',
    ),
  ],
);
