/** The operators that enumerate at once and give one value. */
import type { LibraryMember } from '../declare';
import { eager, keySelector, noElements, noMatch, predicate, source, withComparer } from './operator';

const finders = [
  ['First', 'first', 'TryAt(source, 0, out TSource item)', 'TryFirst(source, predicate, out TSource item)'],
  ['Last', 'last', 'TryLast(source, out TSource item)', 'TryLast(source, predicate, out TSource item)'],
  [
    'Single',
    'only',
    'TrySingle(source, "element", out TSource item)',
    'TrySingle(Shortcuts.Filter(source, predicate), "matching element", out TSource item)',
  ],
].flatMap(([name, which, findAny, findMatch]) =>
  [
    ['', findAny, noElements, 'item'],
    [`, ${predicate}`, findMatch, noMatch, 'match'],
  ].flatMap(([parameter, find, failure, noun]) =>
    [
      ['', '', failure, ''],
      ['OrDefault', '', 'default', ', or the default'],
      ['OrDefault', ', TSource defaultValue', 'defaultValue', ', or the value given'],
    ].map(([suffix, fallbackParameter, fallback, otherwise]) =>
      eager(
        `TSource ${name}${suffix}<TSource>(${source}${parameter}${fallbackParameter})`,
        `The ${which} ${noun}${otherwise}.`,
        `return Shortcuts.${find} ? item : ${fallback};`,
      ),
    ),
  ),
);

const questions = [
  eager(
    `TSource ElementAt<TSource>(${source}, int index)`,
    'The item at an index.',
    `if (source is IList<TSource> list) return list[index];
    return Shortcuts.TryAt(source, index, out TSource item) ? item : throw new ArgumentOutOfRangeException("index");`,
  ),
  eager(
    `TSource ElementAt<TSource>(${source}, Index index)`,
    'The item at an index, which may count from the end.',
    'if (!index.IsFromEnd) return ElementAt(source, index.Value); var all = source as IList<TSource> ?? ToList(source); return ElementAt(all, all.Count - index.Value);',
  ),
  eager(
    `TSource ElementAtOrDefault<TSource>(${source}, int index)`,
    'The item at an index, or the default.',
    'Shortcuts.TryAt(source, index, out TSource item); return item;',
  ),
  eager(
    `bool Any<TSource>(${source})`,
    'Whether there is an item.',
    'int count = Shortcuts.KnownCount(source); return count >= 0 ? count > 0 : Shortcuts.TryAt(source, 0, out _);',
  ),
  eager(
    `bool TryGetNonEnumeratedCount<TSource>(${source}, out int count)`,
    'How many items there are, if that is known without running the query.',
    'int known = Shortcuts.KnownCount(source); count = Math.Max(known, 0); return known >= 0;',
  ),
  eager(
    `bool Any<TSource>(${source}, ${predicate})`,
    'Whether an item matches.',
    'return Shortcuts.TryFirst(source, predicate, out _);',
  ),
  eager(
    `bool All<TSource>(${source}, ${predicate})`,
    'Whether every item matches.',
    'foreach (TSource item in source) if (!predicate(item)) return false; return true;',
  ),
  eager(
    `bool Contains<TSource>(${source}, TSource value)`,
    'Whether there is an equal item.',
    `if (source is ICollection<TSource> collection) return collection.Contains(value);
    return source is Sequence<TSource> sequence ? sequence.Holds(value) : Contains(source, value, null);`,
  ),
  eager(
    `bool Contains<TSource>(${source}, TSource value, IEqualityComparer<TSource> comparer)`,
    'The same, with a comparer.',
    'comparer ??= EqualityComparer<TSource>.Default; return Any(source, item => comparer.Equals(item, value));',
  ),
  ...withComparer('IEqualityComparer<TSource>', (extra, comparer) =>
    eager(
      `bool SequenceEqual<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second${extra})`,
      'Whether both have equal items in the same order.',
      `var equality = ${comparer} ?? EqualityComparer<TSource>.Default;
      using (var left = first.GetEnumerator()) using (var right = second.GetEnumerator()) {
        while (left.MoveNext()) if (!right.MoveNext() || !equality.Equals(left.Current, right.Current)) return false;
        return !right.MoveNext();
      }`,
    ),
  ),
  eager(
    `int Count<TSource>(${source})`,
    'How many items there are. It runs a lazy query.',
    `if (source is ICollection<TSource> collection) return collection.Count;
    if (source is Sequence<TSource> sequence) return sequence.CountItems();
    return source is ICollection untyped ? untyped.Count : checked((int)LongCount(source));`,
  ),
  eager(
    `long LongCount<TSource>(${source})`,
    'How many items there are.',
    'int count = 0; using (var items = source.GetEnumerator()) while (items.MoveNext()) count++; return count;',
  ),
  ...[
    ['int', 'Count'],
    ['long', 'LongCount'],
  ].map(([type, name]) =>
    eager(
      `${type} ${name}<TSource>(${source}, ${predicate})`,
      'How many items match.',
      'int count = 0; foreach (TSource item in source) if (predicate(item)) count++; return count;',
    ),
  ),
];

const fold = 'TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func';

const folds = [
  eager(
    `TSource Aggregate<TSource>(${source}, Func<TSource, TSource, TSource> func)`,
    'Folds the items into one.',
    `using (var items = source.GetEnumerator()) {
      TSource total = items.MoveNext() ? items.Current : ${noElements};
      while (items.MoveNext()) total = func(total, items.Current);
      return total;
    }`,
  ),
  eager(
    `TAccumulate Aggregate<TSource, TAccumulate>(${source}, ${fold})`,
    'Folds the items into a seed.',
    'foreach (TSource item in source) seed = func(seed, item); return seed;',
  ),
  eager(
    `TResult Aggregate<TSource, TAccumulate, TResult>(${source}, ${fold}, Func<TAccumulate, TResult> resultSelector)`,
    'Folds the items into a seed, and transforms that.',
    'return resultSelector(Aggregate(source, seed, func));',
  ),
  eager(
    `List<TSource> ToList<TSource>(${source})`,
    'Runs the query once and keeps the items in a list.',
    'return new List<TSource>(source);',
  ),
  eager(
    `TSource[] ToArray<TSource>(${source})`,
    'Runs the query once and keeps the items in an array.',
    'return new List<TSource>(source).ToArray();',
  ),
  ...withComparer('IEqualityComparer<TSource>', (extra, comparer) =>
    eager(
      `HashSet<TSource> ToHashSet<TSource>(${source}${extra})`,
      'Keeps the items in a set.',
      `return new HashSet<TSource>(source, ${comparer});`,
    ),
  ),
];

/** For each type: what a sum and an average are accumulated in, and the type of the average. */
const numericTypes = [
  ['int', 'int', 'long', 'double'],
  ['long', 'long', 'long', 'double'],
  ['float', 'double', 'double', 'float'],
  ['double', 'double', 'double', 'double'],
  ['decimal', 'decimal', 'decimal', 'decimal'],
];

const arithmetic = numericTypes.flatMap(([plain, sumType, totalType, averageType]) =>
  ['', '?'].flatMap((nullable) => {
    const type = plain + nullable;
    const each = `foreach (${type} item in source) ${nullable ? 'if (item != null)' : ''}`;
    const value = nullable ? 'item.Value' : 'item';
    const quotient = `(${averageType})(${plain === 'decimal' ? '' : '(double)'}total / count)`;
    const operators = [
      [
        type,
        'Sum',
        'The sum.',
        `${sumType} total = 0; ${each} total = checked(total + ${value}); return (${plain})total;`,
      ],
      [
        averageType + nullable,
        'Average',
        'The mean.',
        `${totalType} total = 0; int count = 0;
        ${each} { total = checked(total + ${value}); count++; }
        if (count == 0) ${nullable ? 'return null' : noElements};
        return ${quotient};`,
      ],
      [type, 'Min', 'The smallest.', `return Min<${type}>(source);`],
      [type, 'Max', 'The largest.', `return Max<${type}>(source);`],
    ];
    return operators.flatMap(([result, name, doc, body]) => [
      eager(`${result} ${name}(this IEnumerable<${type}> source)`, doc, body),
      eager(
        `${result} ${name}<TSource>(${source}, Func<TSource, ${type}> selector)`,
        doc,
        `return ${name}(Select(source, selector));`,
      ),
    ]);
  }),
);

const extremes = [
  ['Min', '<', 'smallest'],
  ['Max', '>', 'largest'],
].flatMap(([name, beats, adjective]) => [
  ...withComparer('IComparer<TSource>', (extra, comparer) =>
    eager(
      `TSource ${name}<TSource>(${source}${extra})`,
      `The ${adjective} item.`,
      `return ${name}By<TSource, TSource>(source, item => item, ${comparer});`,
    ),
  ),
  eager(
    `TResult ${name}<TSource, TResult>(${source}, Func<TSource, TResult> selector)`,
    `The ${adjective} result.`,
    `return ${name}<TResult>(Select(source, selector));`,
  ),
  ...withComparer('IComparer<TKey>', (extra, comparer) =>
    eager(
      `TSource ${name}By<TSource, TKey>(${source}, ${keySelector}${extra})`,
      `The first item with the ${adjective} key.`,
      `var order = ${comparer} ?? Comparer<TKey>.Default;
      using (var items = source.GetEnumerator()) {
        if (!items.MoveNext()) return default(TSource) == null ? default(TSource) : ${noElements};
        TSource best = items.Current;
        TKey bestKey = keySelector(best);
        while (items.MoveNext()) {
          TSource item = items.Current;
          TKey key = keySelector(item);
          if (key != null && (bestKey == null || order.Compare(key, bestKey) ${beats} 0)) { best = item; bestKey = key; }
        }
        return best;
      }`,
    ),
  ),
]);

export const reducingOperators: readonly LibraryMember[] = [
  ...finders,
  ...questions,
  ...folds,
  ...arithmetic,
  ...extremes,
];
