import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { eager, keySelector, lazy, source, withComparer } from './operator';

const linq = 'System.Linq';
const equality = 'IEqualityComparer<TKey>';
const elementSelector = 'Func<TSource, TElement> elementSelector';

export const groupingTypes: readonly NativeType[] = [
  defineType(
    linq,
    'public interface IGrouping<out TKey, out TElement> : IEnumerable<TElement>',
    'Items that share a key.',
    [member('TKey Key { get; }', 'The key that they share.')],
  ),
  defineType(
    linq,
    'public interface ILookup<TKey, TElement> : IEnumerable<IGrouping<TKey, TElement>>',
    'Groups that are reached by key.',
    [
      member('int Count { get; }', 'How many groups it holds.'),
      member('IEnumerable<TElement> this[TKey key] { get; }', 'The items of a key; none if it is absent.'),
      member('bool Contains(TKey key)', 'Whether it holds the key.'),
    ],
  ),
  defineType(
    linq,
    'internal sealed class Grouping<TKey, TElement> : ReadOnlyCollection<TElement>, IGrouping<TKey, TElement>',
    '',
    [
      hidden('public Grouping(TKey key) : base(new List<TElement>()) { Key = key; }'),
      hidden('public TKey Key { get; }'),
      hidden('public void Add(TElement element) => Items.Add(element);'),
    ],
  ),
  defineType(linq, 'public class Lookup<TKey, TElement> : ILookup<TKey, TElement>', 'Groups that are reached by key.', [
    hidden('private readonly List<IGrouping<TKey, TElement>> _groups = new List<IGrouping<TKey, TElement>>();'),
    hidden('private readonly Dictionary<TKey, Grouping<TKey, TElement>> _byKey'),
    hidden('private Grouping<TKey, TElement> _nullGroup'),
    hidden(
      `internal Lookup(${equality} comparer) { _byKey = new Dictionary<TKey, Grouping<TKey, TElement>>(comparer); }`,
    ),
    hidden(
      'private Grouping<TKey, TElement> Find(TKey key) => key == null ? _nullGroup : _byKey.TryGetValue(key, out var group) ? group : null;',
    ),
    hidden(`internal void Add(TKey key, TElement element) {
      var group = Find(key);
      if (group == null) {
        group = new Grouping<TKey, TElement>(key);
        _groups.Add(group);
        if (key == null) _nullGroup = group; else _byKey.Add(key, group);
      }
      group.Add(element);
    }`),
    member('public int Count => _groups.Count;', 'How many groups it holds.'),
    member(
      'public IEnumerable<TElement> this[TKey key] => (IEnumerable<TElement>)Find(key) ?? new TElement[0];',
      'The items of a key; none if it is absent.',
    ),
    member('public bool Contains(TKey key) => Find(key) != null;', 'Whether it holds the key.'),
    member(
      'public IEnumerator<IGrouping<TKey, TElement>> GetEnumerator() => _groups.GetEnumerator();',
      'Starts a pass over the groups.',
    ),
    hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();'),
  ]),
];

/** Grouping operators come with and without a selector for the elements. */
const elementForms = [
  { type: 'TSource', typeParameter: '', parameter: '', argument: '', element: 'item' },
  {
    type: 'TElement',
    typeParameter: ', TElement',
    parameter: `, ${elementSelector}`,
    argument: ', elementSelector',
    element: 'elementSelector(item)',
  },
];

const groups = elementForms.flatMap(({ type, typeParameter, parameter, argument, element }) => {
  const generics = `TSource, TKey${typeParameter}`;
  const parameters = `${source}, ${keySelector}${parameter}`;
  const lookup = (comparer: string): string => `ToLookup(source, keySelector${argument}, ${comparer})`;
  return [
    ...withComparer(equality, (extra, comparer) =>
      eager(
        `ILookup<TKey, ${type}> ToLookup<${generics}>(${parameters}${extra})`,
        'Groups by a key, now.',
        `var lookup = new Lookup<TKey, ${type}>(${comparer});
        foreach (TSource item in source) lookup.Add(keySelector(item), ${element});
        return lookup;`,
      ),
    ),
    ...withComparer(equality, (extra, comparer) =>
      eager(
        `Dictionary<TKey, ${type}> ToDictionary<${generics}>(${parameters}${extra})`,
        'Makes a dictionary, now.',
        `var dictionary = new Dictionary<TKey, ${type}>(${comparer});
        foreach (TSource item in source) dictionary.Add(keySelector(item), ${element});
        return dictionary;`,
      ),
    ),
    ...withComparer(equality, (extra, comparer) =>
      lazy(
        `IEnumerable<IGrouping<TKey, ${type}>> GroupBy<${generics}>(${parameters}${extra})`,
        'Groups by a key, in order of first appearance.',
        `foreach (var group in ${lookup(comparer)}) yield return group;`,
        `return new Sequence<IGrouping<TKey, ${type}>>(Iterate());`,
      ),
    ),
    ...withComparer(equality, (extra, comparer) =>
      lazy(
        `IEnumerable<TResult> GroupBy<${generics}, TResult>(${parameters}, Func<TKey, IEnumerable<${type}>, TResult> resultSelector${extra})`,
        'Groups by a key, and makes a result of each group.',
        `foreach (var group in ${lookup(comparer)}) yield return resultSelector(group.Key, group);`,
      ),
    ),
  ];
});

function join(name: string, matched: string, doc: string, perItem: string): LibraryMember[] {
  return withComparer(equality, (extra, comparer) =>
    lazy(
      `IEnumerable<TResult> ${name}<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, ${matched}, TResult> resultSelector${extra})`,
      doc,
      `ILookup<TKey, TInner> lookup = null;
      foreach (TOuter item in outer) {
        lookup ??= ToLookup(inner, innerKeySelector, ${comparer});
        TKey key = outerKeySelector(item);
        IEnumerable<TInner> matches = key == null ? new TInner[0] : lookup[key];
        ${perItem}
      }`,
    ),
  );
}

const eachMatch = 'foreach (TInner match in matches) yield return resultSelector(item, match);';

export const groupingOperators: readonly LibraryMember[] = [
  ...groups,
  ...join('Join', 'TInner', 'Pairs the items whose keys are equal.', eachMatch),
  ...join(
    'LeftJoin',
    'TInner',
    'The same, keeping outer items with no match.',
    eachMatch.replace('matches', 'DefaultIfEmpty(matches)'),
  ),
  ...join(
    'GroupJoin',
    'IEnumerable<TInner>',
    'Pairs each item with all of its matches.',
    'yield return resultSelector(item, matches);',
  ),
  ...['KeyValuePair<TKey, TValue>', '(TKey Key, TValue Value)'].flatMap((item) =>
    withComparer(equality, (extra, comparer) =>
      eager(
        `Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<${item}> source${extra})`,
        'Makes a dictionary of pairs, now.',
        `return ToDictionary(source, pair => pair.Key, pair => pair.Value, ${comparer});`,
      ),
    ),
  ),
  lazy(
    `IEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(${source}, ${keySelector}, ${equality} keyComparer = null)`,
    'Counts the items of each key.',
    `var counts = new Dictionary<TKey, int>(keyComparer);
    foreach (TSource item in source) { TKey key = keySelector(item); counts.TryGetValue(key, out int count); counts[key] = count + 1; }
    foreach (var pair in counts) yield return pair;`,
  ),
];
