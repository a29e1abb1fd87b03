import { refusingChanges } from '../collections/collection-object';
import { untypedEnumerator } from '../collections/enumerator';
import { defineType, hidden, member, type NativeType } from '../declare';
import { conversion, factory, immutable, listTypes } from './lists';

const map = 'ImmutableDictionary<TKey, TValue>';
const pair = 'KeyValuePair<TKey, TValue>';

// Both keyed collections are trees sorted by hash code in .NET, and are enumerated in that order.
const dictionary = defineType(
  immutable,
  `public sealed class ${map} : IReadOnlyDictionary<TKey, TValue>`,
  'A dictionary that never changes.',
  [
    hidden('private readonly Dictionary<TKey, TValue> _pairs'),
    hidden('internal ImmutableDictionary(Dictionary<TKey, TValue> pairs) { _pairs = pairs; }'),
    hidden(
      `private ${map} Changed(Action<Dictionary<TKey, TValue>> change) { var copy = new Dictionary<TKey, TValue>(_pairs, _pairs.Comparer); change(copy); return new ${map}(copy); }`,
    ),
    hidden(
      'private bool Holds(TKey key, TValue value) => TryGetValue(key, out TValue held) && EqualityComparer<TValue>.Default.Equals(held, value);',
    ),
    member(
      `public static readonly ${map} Empty = new ${map}(new Dictionary<TKey, TValue>());`,
      'The one with no pairs.',
    ),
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
      `public IEnumerator<${pair}> GetEnumerator() => Enumerable.OrderBy(_pairs, item => _pairs.Comparer.GetHashCode(item.Key)).GetEnumerator();`,
      'Starts a pass over the pairs.',
    ),
    untypedEnumerator,
  ],
);

const dictionaryFactory = defineType(immutable, 'public static class ImmutableDictionary', `Makes an ${map}.`, [
  member(`public static ${map} Create<TKey, TValue>() => ${map}.Empty;`, 'One with no pairs.'),
  member(
    `public static ${map} Create<TKey, TValue>(IEqualityComparer<TKey> keyComparer) => new ${map}(new Dictionary<TKey, TValue>(keyComparer));`,
    'One with no pairs.',
  ),
  member(
    `public static ${map} ToImmutableDictionary<TKey, TValue>(this IEnumerable<${pair}> source) => ${map}.Empty.AddRange(source);`,
    'One with these pairs.',
  ),
  member(
    `public static ${map} ToImmutableDictionary<TSource, TKey, TValue>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector) =>
      ToImmutableDictionary(Enumerable.Select(source, item => KeyValuePair.Create(keySelector(item), elementSelector(item))));`,
    'One with a pair for each item.',
  ),
]);

const set = defineType(
  immutable,
  'public sealed class ImmutableHashSet<T> : ICollection<T>, IReadOnlyCollection<T>',
  'A set that never changes.',
  [
    hidden('private readonly HashSet<T> _items'),
    hidden('private ImmutableHashSet(HashSet<T> items) { _items = items; }'),
    member(
      'public static readonly ImmutableHashSet<T> Empty = new ImmutableHashSet<T>(new HashSet<T>());',
      'The one with no items.',
    ),
    member('public int Count => _items.Count;', 'How many items it holds.'),
    member('public bool IsEmpty => Count == 0;', 'Whether it has no items.'),
    member('public bool Contains(T item) => _items.Contains(item);', 'Whether it holds an equal item.'),
    member('public ImmutableHashSet<T> Add(T item) => Union(new[] { item });', 'A copy with an item.'),
    member('public ImmutableHashSet<T> Remove(T item) => Except(new[] { item });', 'A copy without an item.'),
    ...[
      ['Union', 'with these items too'],
      ['Except', 'without these items'],
      ['Intersect', 'with only these items'],
    ].map(([name, doc]) =>
      member(
        `public ImmutableHashSet<T> ${name}(IEnumerable<T> other) { var copy = new HashSet<T>(_items); copy.${name}With(other); return copy.Count == Count ? this : new ImmutableHashSet<T>(copy); }`,
        `A copy ${doc}.`,
      ),
    ),
    member(
      'public IEnumerator<T> GetEnumerator() => Enumerable.OrderBy(_items, item => item == null ? 0 : item.GetHashCode()).GetEnumerator();',
      'Starts a pass over the items.',
    ),
    untypedEnumerator,
    hidden(
      'void ICollection<T>.CopyTo(T[] array, int arrayIndex) { foreach (T item in this) array[arrayIndex++] = item; }',
    ),
    ...refusingChanges('T', 'Specified method is not supported.', 'ICollection'),
  ],
);

const interlocked = defineType(
  immutable,
  'public static class ImmutableInterlocked',
  'Changes a shared immutable collection without a lock.',
  [
    member(
      `public static bool Update<T>(ref T location, Func<T, T> transformer) where T : class {
      for (T seen = Volatile.Read(ref location); ; ) {
        T next = transformer(seen);
        if (next == seen) return false;
        T found = Interlocked.CompareExchange(ref location, next, seen);
        if (found == seen) return true;
        seen = found;
      }
    }`,
      'Replaces the value, starting again if another thread did so first.',
    ),
    member(
      `public static bool TryAdd<TKey, TValue>(ref ${map} location, TKey key, TValue value) => Update(ref location, all => all.ContainsKey(key) ? all : all.Add(key, value));`,
      'Adds a key, unless it is there.',
    ),
    member(
      `public static TValue GetOrAdd<TKey, TValue>(ref ${map} location, TKey key, Func<TKey, TValue> valueFactory) {
      if (Volatile.Read(ref location).TryGetValue(key, out TValue value)) return value;
      value = valueFactory(key);
      Update(ref location, all => { if (!all.TryGetValue(key, out TValue held)) return all.Add(key, value); value = held; return all; });
      return value;
    }`,
      'The value of a key, which is added if need be.',
    ),
    member(
      `public static TValue AddOrUpdate<TKey, TValue>(ref ${map} location, TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory) {
      TValue value = addValue;
      Update(ref location, all => all.SetItem(key, value = all.TryGetValue(key, out TValue held) ? updateValueFactory(key, held) : addValue));
      return value;
    }`,
      'Adds a key, or changes its value.',
    ),
  ],
);

export const immutableTypes: readonly NativeType[] = [
  ...listTypes,
  dictionary,
  dictionaryFactory,
  set,
  factory('ImmutableHashSet', 'ImmutableHashSet<T>.Empty.Union(items)', [conversion('ImmutableHashSet')]),
  interlocked,
];
