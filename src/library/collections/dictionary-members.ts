/** What every dictionary declares in the same way, given `Count`, `TryGetValue`, `TryAdd`, `Remove` and `Store`. */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { refusingChanges, untypedCollection } from './collection-object';
import { forwardedEnumerators } from './enumerator';

export const pair = 'KeyValuePair<TKey, TValue>';

export const dictionaryInterfaces = 'IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection';

export const keyNotFound = `new KeyNotFoundException($"The given key '{key}' was not present in the dictionary.")`;

function copyingByEnumeration(element: string, name: string): string {
  return `void ${name}(${element}[] array, int index) => Enumerable.ToList(Enumerable.Select(this, item => item)).CopyTo(array, index);`;
}

/** The interfaces' view of a dictionary as pairs. */
export const pairCollection: readonly LibraryMember[] = [
  ...untypedCollection,
  ...[
    `bool ICollection<${pair}>.IsReadOnly => false;`,
    `void ICollection<${pair}>.Add(${pair} item) => ((IDictionary<TKey, TValue>)this).Add(item.Key, item.Value);`,
    `bool ICollection<${pair}>.Contains(${pair} item) =>
      TryGetValue(item.Key, out TValue value) && EqualityComparer<TValue>.Default.Equals(value, item.Value);`,
    `bool ICollection<${pair}>.Remove(${pair} item) =>
      ((ICollection<${pair}>)this).Contains(item) && ((IDictionary<TKey, TValue>)this).Remove(item.Key);`,
    copyingByEnumeration(pair, `ICollection<${pair}>.CopyTo`),
    'ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys;',
    'ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;',
    'IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => Keys;',
    'IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;',
  ].map((signature) => hidden(signature)),
];

export const containsValue = member(
  `public bool ContainsValue(TValue value) {
    foreach (var item in this) if (EqualityComparer<TValue>.Default.Equals(item.Value, value)) return true;
    return false;
  }`,
  'Whether any key has this value.',
);

function defineView(dictionary: string, part: 'Key' | 'Value'): NativeType {
  const element = `T${part}`;
  const name = `${part}Collection`;
  const pairs = `${dictionary}.Enumerator`;
  const enumerator = defineType('', `public struct Enumerator : IEnumerator<${element}>`, 'A position in the view.', [
    hidden(`private ${pairs} _pairs`),
    hidden(`internal Enumerator(${pairs} pairs) { _pairs = pairs; }`),
    member(`public ${element} Current => _pairs.Current.${part};`, 'The item at this position.'),
    hidden('object IEnumerator.Current => Current;'),
    member('public bool MoveNext() => _pairs.MoveNext();', 'Steps to the next item, if there is one.'),
    hidden(`void IEnumerator.Reset() { IEnumerator pairs = _pairs; pairs.Reset(); _pairs = (${pairs})pairs; }`),
    member('public void Dispose() { }', 'Does nothing.'),
  ]);
  const contains = `Contains(${element} item) => _dictionary.Contains${part}(item);`;
  return defineType(
    '',
    `public sealed class ${name} : ICollection<${element}>, IReadOnlyCollection<${element}>, ICollection`,
    'A live view of one half of each pair.',
    [
      hidden(`private readonly ${dictionary} _dictionary`),
      member(`public ${name}(${dictionary} dictionary) { _dictionary = dictionary; }`, 'Makes a view.'),
      member('public int Count => _dictionary.Count;', 'How many items it holds.'),
      part === 'Key'
        ? member(`public bool ${contains}`, 'Whether it holds the key.')
        : hidden(`bool ICollection<TValue>.${contains}`),
      member(`public ${copyingByEnumeration(element, 'CopyTo')}`, 'Copies the items into an array.'),
      member(
        'public Enumerator GetEnumerator() => new Enumerator(_dictionary.GetEnumerator());',
        'Starts a pass over the items.',
      ),
      ...forwardedEnumerators(element),
      ...untypedCollection,
      ...refusingChanges(
        element,
        `Mutating a ${part.toLowerCase()} collection derived from a dictionary is not allowed.`,
        'ICollection',
      ),
    ],
    { nested: [enumerator] },
  );
}

/** The nested `KeyCollection` and `ValueCollection`. */
export function defineViews(dictionary: string): NativeType[] {
  return [defineView(dictionary, 'Key'), defineView(dictionary, 'Value')];
}

export const viewProperties: readonly LibraryMember[] = [
  member('public KeyCollection Keys => new KeyCollection(this);', 'A live view of its keys.'),
  member('public ValueCollection Values => new ValueCollection(this);', 'A live view of its values.'),
];
