/** The operators that give a sequence, other than those that sort or group. */
import { type LibraryMember, member } from '../declare';
import { eager, keySelector, lazy, predicate, source, withComparer } from './operator';

const items = 'IEnumerable<TSource>';
const results = 'IEnumerable<TResult>';
const both = `this ${items} first, ${items} second`;
const asSequence = (type: string): string => `return new Sequence<${type}>(Iterate());`;

/** Functions over items come with and without the item's index. */
const indexForms = [
  { index: '', argument: '', counter: '' },
  { index: 'int, ', argument: ', index++', counter: 'int index = 0;' },
];

const projections = [
  eager(
    `${results} Select<TSource, TResult>(${source}, Func<TSource, TResult> selector)`,
    'Transforms each item, anew on every enumeration.',
    'return new SelectSequence<TSource, TResult>(source, selector);',
  ),
  lazy(
    `${results} Select<TSource, TResult>(${source}, Func<TSource, int, TResult> selector)`,
    'Transforms each item, given its index.',
    'int index = 0; foreach (TSource item in source) yield return selector(item, index++);',
  ),
  eager(
    `${items} Where<TSource>(${source}, ${predicate})`,
    'Keeps the items that match.',
    'return source is WhereSequence<TSource> filtered ? filtered.And(predicate) : new WhereSequence<TSource>(source, predicate);',
  ),
  lazy(
    `${items} Where<TSource>(${source}, Func<TSource, int, bool> predicate)`,
    'Keeps the items that match, given their index.',
    'int index = 0; foreach (TSource item in source) if (predicate(item, index++)) yield return item;',
  ),
  ...indexForms.flatMap(({ index, argument, counter }) => [
    lazy(
      `${results} SelectMany<TSource, TResult>(${source}, Func<TSource, ${index}${results}> selector)`,
      'Turns each item into a sequence, and joins those.',
      `${counter} foreach (TSource item in source) foreach (TResult inner in selector(item${argument})) yield return inner;`,
      index ? undefined : asSequence('TResult'),
    ),
    lazy(
      `${results} SelectMany<TSource, TCollection, TResult>(${source}, Func<TSource, ${index}IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector)`,
      'The same, making a result of each item and each of its own.',
      `${counter} foreach (TSource item in source) foreach (TCollection inner in collectionSelector(item${argument})) yield return resultSelector(item, inner);`,
    ),
    lazy(
      `${items} TakeWhile<TSource>(${source}, Func<TSource, ${index}bool> predicate)`,
      'The items before the first that does not match.',
      `${counter} foreach (TSource item in source) { if (!predicate(item${argument})) break; yield return item; }`,
    ),
    lazy(
      `${items} SkipWhile<TSource>(${source}, Func<TSource, ${index}bool> predicate)`,
      'The items from the first that does not match.',
      `${counter} bool skipping = true;
      foreach (TSource item in source) { skipping = skipping && predicate(item${argument}); if (!skipping) yield return item; }`,
    ),
  ]),
  lazy(
    `IEnumerable<(int Index, TSource Item)> Index<TSource>(${source})`,
    'Each item with its index.',
    'int index = 0; foreach (TSource item in source) yield return (index++, item);',
  ),
  lazy(
    `${results} Cast<TResult>(this IEnumerable source)`,
    'Casts each item.',
    'foreach (object item in source) yield return (TResult)item;',
    `return source as ${results} ?? Iterate();`,
  ),
  lazy(
    `${results} OfType<TResult>(this IEnumerable source)`,
    'Keeps the items of a type.',
    'foreach (object item in source) if (item is TResult result) yield return result;',
  ),
  member(`public static ${items} AsEnumerable<TSource>(${source}) => source;`, 'The same sequence, typed as one.'),
];

const parts = [
  eager(
    `${items} Skip<TSource>(${source}, int count)`,
    'All but the first items.',
    'return Shortcuts.Slice(source, Math.Max(count, 0), -1);',
  ),
  eager(
    `${items} Take<TSource>(${source}, int count)`,
    'Only the first items.',
    'return Shortcuts.Slice(source, 0, Math.Max(count, 0));',
  ),
  lazy(
    `${items} Take<TSource>(${source}, Range range)`,
    'The items in a range.',
    `var all = Shortcuts.KnownCount(source) < 0 ? ToList(source) : source;
    int count = Shortcuts.KnownCount(all);
    int start = Math.Max(range.Start.GetOffset(count), 0);
    foreach (TSource item in Shortcuts.Slice(all, start, Math.Max(range.End.GetOffset(count) - start, 0))) yield return item;`,
    `if (range.Start.IsFromEnd || range.End.IsFromEnd) return Iterate();
    return Shortcuts.Slice(source, range.Start.Value, Math.Max(range.End.Value - range.Start.Value, 0));`,
  ),
  eager(
    `${items} TakeLast<TSource>(${source}, int count)`,
    'Only the last items.',
    'return count <= 0 ? new TSource[0] : Take(source, ^count..);',
  ),
  lazy(
    `${items} SkipLast<TSource>(${source}, int count)`,
    'All but the last items.',
    `int left = Math.Max(count, 0);
    if (Shortcuts.KnownCount(source) >= 0) { foreach (TSource item in Take(source, ..^left)) yield return item; yield break; }
    var held = new Queue<TSource>();
    foreach (TSource item in source) { held.Enqueue(item); if (held.Count > left) yield return held.Dequeue(); }`,
  ),
  lazy(
    `IEnumerable<TSource[]> Chunk<TSource>(${source}, int size)`,
    'The items in arrays of a size; the last may be shorter.',
    `var chunk = new List<TSource>();
    foreach (TSource item in source) {
      chunk.Add(item);
      if (chunk.Count == size) { yield return chunk.ToArray(); chunk.Clear(); }
    }
    if (chunk.Count > 0) yield return chunk.ToArray();`,
    'return size < 1 ? throw new ArgumentOutOfRangeException("size") : Iterate();',
  ),
];

const combinations = [
  eager(
    `${items} Concat<TSource>(${both})`,
    'One sequence after the other.',
    'return new ConcatSequence<TSource>(first, second);',
  ),
  eager(
    `${items} Append<TSource>(${source}, TSource element)`,
    'The items, then one more.',
    'return Concat(source, new[] { element });',
  ),
  eager(
    `${items} Prepend<TSource>(${source}, TSource element)`,
    'One more item, then the rest.',
    'return Concat(new[] { element }, source);',
  ),
  ...[items, 'TSource[]'].map((type) =>
    eager(
      `${items} Reverse<TSource>(this ${type} source)`,
      'The items from last to first.',
      'return new ReverseSequence<TSource>(source ?? throw new ArgumentNullException("source"));',
    ),
  ),
  eager(
    `${items} DefaultIfEmpty<TSource>(${source})`,
    'The items, or one default if there are none.',
    'return DefaultIfEmpty(source, default(TSource));',
  ),
  lazy(
    `${items} DefaultIfEmpty<TSource>(${source}, TSource defaultValue)`,
    'The items, or the one given if there are none.',
    'bool any = false; foreach (TSource item in source) { any = true; yield return item; } if (!any) yield return defaultValue;',
    'return new DefaultIfEmptySequence<TSource>(source, defaultValue, Iterate());',
  ),
  lazy(
    `${results} Zip<TFirst, TSecond, TResult>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector)`,
    'Combines two sequences item by item.',
    `using (var left = first.GetEnumerator()) using (var right = second.GetEnumerator()) {
      while (left.MoveNext() && right.MoveNext()) yield return resultSelector(left.Current, right.Current);
    }`,
  ),
  eager(
    'IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second)',
    'Pairs two sequences item by item.',
    'return Zip(first, second, (left, right) => (left, right));',
  ),
  eager(
    'IEnumerable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third)',
    'Combines three sequences item by item.',
    'return Zip(Zip(first, second), third, (pair, last) => (pair.First, pair.Second, last));',
  ),
];

/** Set operators compare the items themselves, or keys. */
const keyForms = [
  { suffix: '', generics: 'TSource', key: 'TSource', parameter: '', keyOfItem: 'item' },
  {
    suffix: 'By',
    generics: 'TSource, TKey',
    key: 'TKey',
    parameter: `, ${keySelector}`,
    keyOfItem: 'keySelector(item)',
  },
];

const setOperators = keyForms.flatMap(({ suffix, generics, key, parameter, keyOfItem }) => {
  const against = `this ${items} first, IEnumerable<${key}> second`;
  const operators = [
    ['Distinct', source, 'The items without repeats.', '', 'source', 'Add'],
    ['Union', both, 'The items of both, without repeats.', '', 'Concat(first, second)', 'Add'],
    ['Except', against, 'The items that the second lacks, without repeats.', 'second, ', 'first', 'Add'],
    ['Intersect', against, 'The items that the second has too, without repeats.', 'second, ', 'first', 'Remove'],
  ];
  return operators.flatMap(([name, parameters, doc, seed, input, test]) =>
    withComparer(`IEqualityComparer<${key}>`, (extra, comparer) =>
      lazy(
        `${items} ${name}${suffix}<${generics}>(${parameters}${parameter}${extra})`,
        doc,
        `var set = new HashSet<${key}>(${seed}${comparer}); foreach (TSource item in ${input}) if (set.${test}(${keyOfItem})) yield return item;`,
        suffix || seed ? undefined : asSequence('TSource'),
      ),
    ),
  );
});

const generators = [
  member(`public static ${results} Empty<TResult>() => Array.Empty<TResult>();`, 'A sequence of nothing.'),
  member(
    `public static IEnumerable<int> Range(int start, int count) {
      if (count < 0 || (long)start + count - 1 > int.MaxValue) throw new ArgumentOutOfRangeException("count");
      return Shortcuts.View(() => count, index => start + index);
    }`,
    'So many consecutive integers.',
  ),
  member(
    `public static ${results} Repeat<TResult>(TResult element, int count) =>
      count < 0 ? throw new ArgumentOutOfRangeException("count") : Shortcuts.View(() => count, index => element);`,
    'The same value, so many times.',
  ),
];

export const streamingOperators: readonly LibraryMember[] = [
  ...projections,
  ...parts,
  ...combinations,
  ...setOperators,
  ...generators,
];
