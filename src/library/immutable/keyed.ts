/** In .NET the unsorted dictionary and set are trees sorted by hash code, and are enumerated in that order. */
import { refusingChanges } from '../collections/collection-object';
import { untypedEnumerator } from '../collections/enumerator';
import { defineType, hidden, member, type NativeType } from '../declare';
import { conversion, factory, immutable } from './lists';

const pair = 'KeyValuePair<TKey, TValue>';

export function dictionaryTypes(sorted: '' | 'Sorted'): NativeType[] {
  const name = `Immutable${sorted}Dictionary`;
  const map = `${name}<TKey, TValue>`;
  const store = `${sorted}Dictionary<TKey, TValue>`;
  const dictionary = defineType(
    immutable,
    `public sealed class ${map} : IReadOnlyDictionary<TKey, TValue>`,
    'A dictionary that never changes.',
    [
      hidden(`private readonly ${store} _pairs`),
      hidden(`internal ${name}(${store} pairs) { _pairs = pairs; }`),
      hidden(
        `private ${map} Changed(Action<${store}> change) { var copy = new ${store}(_pairs, _pairs.Comparer); change(copy); return new ${map}(copy); }`,
      ),
      hidden(
        'private bool Holds(TKey key, TValue value) => TryGetValue(key, out TValue held) && EqualityComparer<TValue>.Default.Equals(held, value);',
      ),
      member(`public static readonly ${map} Empty = new ${map}(new ${store}());`, 'The one with no pairs.'),
      member('public int Count => _pairs.Count;', 'How many pairs it holds.'),
      member('public bool IsEmpty => Count == 0;', 'Whether it has no pairs.'),
      member('public TValue this[TKey key] => _pairs[key];', 'The value of a key.'),
      member('public IEnumerable<TKey> Keys => Enumerable.Select(this, item => item.Key);', 'Its keys.'),
      member('public IEnumerable<TValue> Values => Enumerable.Select(this, item => item.Value);', 'Its values.'),
      member('public bool ContainsKey(TKey key) => _pairs.ContainsKey(key);', 'Whether it holds the key.'),
      member(
        'public bool TryGetValue(TKey key, out TValue value) => _pairs.TryGetValue(key, out value);',
        'Looks a key up without throwing.',
      ),
      member(
        `public ${map} Add(TKey key, TValue value) => ContainsKey(key) && !Holds(key, value)
      ? throw new ArgumentException($"An element with the same key but a different value already exists. Key: '{key}'") : SetItem(key, value);`,
        'A copy with a new key.',
      ),
      member(
        `public ${map} AddRange(IEnumerable<${pair}> pairs) => Enumerable.Aggregate(pairs, this, (all, item) => all.Add(item.Key, item.Value));`,
        'A copy with new keys.',
      ),
      member(
        `public ${map} SetItem(TKey key, TValue value) => Holds(key, value) ? this : Changed(copy => copy[key] = value);`,
        'A copy in which a key has this value.',
      ),
      member(
        `public ${map} Remove(TKey key) => ContainsKey(key) ? Changed(copy => copy.Remove(key)) : this;`,
        'A copy without a key.',
      ),
      member(`public ${map} Clear() => Changed(copy => copy.Clear());`, 'One with no pairs.'),
      member(
        `public IEnumerator<${pair}> GetEnumerator() => ${sorted ? '_pairs' : 'Enumerable.OrderBy(_pairs, item => _pairs.Comparer.GetHashCode(item.Key))'}.GetEnumerator();`,
        'Starts a pass over the pairs.',
      ),
      untypedEnumerator,
    ],
  );

  const dictionaryFactory = defineType(immutable, `public static class ${name}`, `Makes an ${map}.`, [
    member(`public static ${map} Create<TKey, TValue>() => ${map}.Empty;`, 'One with no pairs.'),
    member(
      `public static ${map} Create<TKey, TValue>(${sorted ? 'I' : 'IEquality'}Comparer<TKey> keyComparer) => new ${map}(new ${store}(keyComparer));`,
      'One with no pairs.',
    ),
    member(
      `public static ${map} To${name}<TKey, TValue>(this IEnumerable<${pair}> source) => ${map}.Empty.AddRange(source);`,
      'One with these pairs.',
    ),
    member(
      `public static ${map} To${name}<TSource, TKey, TValue>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector) =>
      To${name}(Enumerable.Select(source, item => KeyValuePair.Create(keySelector(item), elementSelector(item))));`,
      'One with a pair for each item.',
    ),
  ]);

  return [dictionary, dictionaryFactory];
}

export function setTypes(kind: 'Hash' | 'Sorted'): NativeType[] {
  const name = `Immutable${kind}Set`;
  const order =
    kind === 'Sorted' ? '_items' : 'Enumerable.OrderBy(_items, item => item == null ? 0 : item.GetHashCode())';
  const set = defineType(
    immutable,
    `public sealed class ${name}<T> : ICollection<T>, IReadOnlyCollection<T>`,
    'A set that never changes.',
    [
      hidden(`private readonly ${kind}Set<T> _items`),
      hidden(`private ${name}(${kind}Set<T> items) { _items = items; }`),
      member(
        `public static readonly ${name}<T> Empty = new ${name}<T>(new ${kind}Set<T>());`,
        'The one with no items.',
      ),
      member('public int Count => _items.Count;', 'How many items it holds.'),
      member('public bool IsEmpty => Count == 0;', 'Whether it has no items.'),
      member('public bool Contains(T item) => _items.Contains(item);', 'Whether it holds an equal item.'),
      member(`public ${name}<T> Add(T item) => Union(new[] { item });`, 'A copy with an item.'),
      member(`public ${name}<T> Remove(T item) => Except(new[] { item });`, 'A copy without an item.'),
      ...[
        ['Union', 'with these items too'],
        ['Except', 'without these items'],
        ['Intersect', 'with only these items'],
      ].map(([operation, doc]) =>
        member(
          `public ${name}<T> ${operation}(IEnumerable<T> other) { var copy = new ${kind}Set<T>(_items); copy.${operation}With(other); return copy.Count == Count ? this : new ${name}<T>(copy); }`,
          `A copy ${doc}.`,
        ),
      ),
      member(`public IEnumerator<T> GetEnumerator() => ${order}.GetEnumerator();`, 'Starts a pass over the items.'),
      untypedEnumerator,
      hidden(
        'void ICollection<T>.CopyTo(T[] array, int arrayIndex) { foreach (T item in this) array[arrayIndex++] = item; }',
      ),
      ...refusingChanges('T', 'Specified method is not supported.', 'ICollection'),
    ],
  );

  return [set, factory(name, `${name}<T>.Empty.Union(items)`, [conversion(name)])];
}
