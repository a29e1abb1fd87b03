/** LINQ over async streams. As in .NET, these operators resume on the caller's context (collections/linq-async-streams). */

import { defineType, type LibraryMember, member } from '../declare';
import { bufferedOperators } from './async-buffered';
import { eager, keySelector, noElements, noMatch } from './operator';

const items = 'IAsyncEnumerable<TSource>';
const source = `this ${items} source`;
const each = 'await foreach (TSource item in source.WithCancellation(cancellationToken))';

/** An operator that gives a stream. Its body is an async iterator, which must not assign a parameter. */
function streaming(signature: string, doc: string, body: string, checks = ''): LibraryMember {
  const returnType = /^.*?>(?= \w+[<(])/.exec(signature)?.[0];
  return eager(
    signature,
    doc,
    `${checks} return Iterate(default);
    async ${returnType} Iterate([EnumeratorCancellation] CancellationToken cancellationToken) { ${body} }`,
  );
}

/** An operator that reads the stream and gives one value. */
function reducing(result: string, name: string, parameters: string, doc: string, body: string): LibraryMember {
  return eager(
    `ValueTask<${result}> ${name}(${parameters}, CancellationToken cancellationToken = default)`,
    doc,
    `return Run(); async ValueTask<${result}> Run() { ${body} }`,
  );
}

/** A function over items may be synchronous or asynchronous. */
const functionForms = [
  { type: (result: string): string => `Func<TSource, ${result}>`, call: (name: string): string => `${name}(item)` },
  {
    type: (result: string): string => `Func<TSource, CancellationToken, ValueTask<${result}>>`,
    call: (name: string): string => `(await ${name}(item, cancellationToken))`,
  },
];

const withFunctions = functionForms.flatMap(({ type, call }) => {
  const filter = `${source}, ${type('bool')} predicate`;
  const matches = call('predicate');
  return [
    streaming(
      `IAsyncEnumerable<TResult> Select<TSource, TResult>(${source}, ${type('TResult')} selector)`,
      'Transforms each item.',
      `${each} yield return ${call('selector')};`,
    ),
    streaming(
      `${items} Where<TSource>(${filter})`,
      'Keeps the items that match.',
      `${each} if (${matches}) yield return item;`,
    ),
    streaming(
      `${items} TakeWhile<TSource>(${filter})`,
      'The items before the first that does not match.',
      `${each} { if (!${matches}) break; yield return item; }`,
    ),
    streaming(
      `${items} SkipWhile<TSource>(${filter})`,
      'The items from the first that does not match.',
      `bool skipping = true; ${each} { skipping = skipping && ${matches}; if (!skipping) yield return item; }`,
    ),
    reducing(
      'bool',
      'AllAsync<TSource>',
      filter,
      'Whether every item matches.',
      `${each} if (!${matches}) return false; return true;`,
    ),
    ...searches(filter, `if (${matches})`, noMatch, 'matching element'),
  ];
});

function searches(parameters: string, condition: string, failure: string, noun: string): LibraryMember[] {
  const scan = (guard: string): string =>
    `bool found = false; TSource last = default; ${each} ${condition} { ${guard} found = true; last = item; }`;
  const onlyOne = `if (found) throw new InvalidOperationException("Sequence contains more than one ${noun}");`;
  return [
    reducing(
      'bool',
      'AnyAsync<TSource>',
      parameters,
      `Whether there is any ${noun}.`,
      `${each} ${condition} return true; return false;`,
    ),
    reducing(
      'int',
      'CountAsync<TSource>',
      parameters,
      `Counts each ${noun}.`,
      `int count = 0; ${each} ${condition} count++; return count;`,
    ),
    ...[
      ['', failure, ''],
      ['OrDefault', 'return default', ', or the default'],
    ].flatMap(([suffix, otherwise, fallback]) => [
      reducing(
        'TSource',
        `First${suffix}Async<TSource>`,
        parameters,
        `The first ${noun}${fallback}.`,
        `${each} ${condition} return item; ${otherwise};`,
      ),
      reducing(
        'TSource',
        `Last${suffix}Async<TSource>`,
        parameters,
        `The last ${noun}${fallback}.`,
        `${scan('')} if (found) return last; ${otherwise};`,
      ),
      reducing(
        'TSource',
        `Single${suffix}Async<TSource>`,
        parameters,
        `The only ${noun}${fallback}.`,
        `${scan(onlyOne)} if (found) return last; ${otherwise};`,
      ),
    ]),
  ];
}

const gather = `var all = new List<TSource>(); ${each} all.Add(item);`;

/** Operators that need every item anyway gather them, and leave the rest to `Enumerable`. */
const gathering = [
  reducing(
    'List<TSource>',
    'ToListAsync<TSource>',
    source,
    'Reads the whole stream into a list.',
    `${gather} return all;`,
  ),
  reducing(
    'TSource[]',
    'ToArrayAsync<TSource>',
    source,
    'Reads the whole stream into an array.',
    `${gather} return all.ToArray();`,
  ),
  reducing(
    'HashSet<TSource>',
    'ToHashSetAsync<TSource>',
    `${source}, IEqualityComparer<TSource> comparer = null`,
    'Reads the whole stream into a set.',
    `${gather} return Enumerable.ToHashSet(all, comparer);`,
  ),
  ...[
    ['TSource', '', '', 'item'],
    ['TElement', ', TElement', ', Func<TSource, TElement> elementSelector', 'elementSelector(item)'],
  ].map(([type, typeParameter, parameter, element]) =>
    reducing(
      `Dictionary<TKey, ${type}>`,
      `ToDictionaryAsync<TSource, TKey${typeParameter}>`,
      `${source}, ${keySelector}${parameter}, IEqualityComparer<TKey> comparer = null`,
      'Reads the whole stream into a dictionary.',
      `var all = new Dictionary<TKey, ${type}>(comparer); ${each} all.Add(keySelector(item), ${element}); return all;`,
    ),
  ),
  ...['Min', 'Max'].map((name) =>
    reducing(
      'TSource',
      `${name}Async<TSource>`,
      `${source}, IComparer<TSource> comparer = null`,
      `${name} of the items.`,
      `${gather} return Enumerable.${name}(all, comparer);`,
    ),
  ),
  ...['int', 'long', 'double', 'decimal'].flatMap((type) =>
    [
      [type, 'Sum'],
      [type === 'decimal' ? type : 'double', 'Average'],
    ].map(([result, name]) =>
      reducing(
        result,
        `${name}Async`,
        `this IAsyncEnumerable<${type}> source`,
        `${name} of the items.`,
        `${gather.replaceAll('TSource', type)} return Enumerable.${name}(all);`,
      ),
    ),
  ),
  reducing(
    'TAccumulate',
    'AggregateAsync<TSource, TAccumulate>',
    `${source}, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func`,
    'Folds the items into a seed.',
    `${each} seed = func(seed, item); return seed;`,
  ),
];

export const asyncEnumerableType = defineType(
  'System.Linq',
  'public static class AsyncEnumerable',
  'LINQ over async streams.',
  [
    ...withFunctions,
    ...searches(source, '', noElements, 'element'),
    ...gathering,
    streaming(
      `IAsyncEnumerable<TResult> Select<TSource, TResult>(${source}, Func<TSource, int, TResult> selector)`,
      'Transforms each item, given its index.',
      `int index = 0; ${each} yield return selector(item, index++);`,
    ),
    ...[
      ['IEnumerable', 'foreach (TResult inner in selector(item))'],
      ['IAsyncEnumerable', 'await foreach (TResult inner in selector(item).WithCancellation(cancellationToken))'],
    ].map(([type, loop]) =>
      streaming(
        `IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(${source}, Func<TSource, ${type}<TResult>> selector)`,
        'Turns each item into a sequence, and joins those.',
        `${each} ${loop} yield return inner;`,
      ),
    ),
    streaming(
      `${items} Take<TSource>(${source}, int count)`,
      'Only the first items.',
      `int left = count; if (left > 0) ${each} { yield return item; if (--left == 0) break; }`,
    ),
    streaming(
      `${items} Skip<TSource>(${source}, int count)`,
      'All but the first items.',
      `int left = count; ${each} if (left > 0) left--; else yield return item;`,
    ),
    streaming(
      `${items} Distinct<TSource>(${source}, IEqualityComparer<TSource> comparer = null)`,
      'The items without repeats.',
      `var seen = new HashSet<TSource>(comparer); ${each} if (seen.Add(item)) yield return item;`,
    ),
    streaming(
      `${items} Concat<TSource>(this ${items} first, ${items} second)`,
      'One stream after the other.',
      `foreach (var source in new[] { first, second }) ${each} yield return item;`,
    ),
    streaming(
      `IAsyncEnumerable<TSource[]> Chunk<TSource>(${source}, int size)`,
      'The items in arrays of a size; the last may be shorter.',
      `var chunk = new List<TSource>();
    ${each} { chunk.Add(item); if (chunk.Count == size) { yield return chunk.ToArray(); chunk.Clear(); } }
    if (chunk.Count > 0) yield return chunk.ToArray();`,
      'if (size < 1) throw new ArgumentOutOfRangeException("size");',
    ),
    streaming(
      `${items} ToAsyncEnumerable<TSource>(this IEnumerable<TSource> source)`,
      'A stream whose items are all ready.',
      'foreach (TSource item in source) yield return item;',
    ),
    ...bufferedOperators,
    streaming(
      `${items} Append<TSource>(${source}, TSource element)`,
      'The items, and then one more.',
      `${each} yield return item; yield return element;`,
    ),
    streaming(
      `${items} Prepend<TSource>(${source}, TSource element)`,
      'One more item, and then the rest.',
      `yield return element; ${each} yield return item;`,
    ),
    streaming(
      `IAsyncEnumerable<(int Index, TSource Item)> Index<TSource>(${source})`,
      'Each item with its index.',
      `int index = 0; ${each} yield return (index++, item);`,
    ),
    streaming(
      `${items} DistinctBy<TSource, TKey>(${source}, ${keySelector})`,
      'The first item with each key.',
      `var seen = new HashSet<TKey>(); ${each} if (seen.Add(keySelector(item))) yield return item;`,
    ),
    streaming(
      `${items} DefaultIfEmpty<TSource>(${source}, TSource defaultValue = default)`,
      'The items, or the one given if there are none.',
      `bool any = false; ${each} { any = true; yield return item; } if (!any) yield return defaultValue;`,
    ),
    streaming(
      'IAsyncEnumerable<TResult> OfType<TResult>(this IAsyncEnumerable<object> source)',
      'The items of a type.',
      'await foreach (object item in source.WithCancellation(cancellationToken)) if (item is TResult fitting) yield return fitting;',
    ),
    streaming(
      'IAsyncEnumerable<TResult> Zip<TFirst, TSecond, TResult>(this IAsyncEnumerable<TFirst> first, IAsyncEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector)',
      'Combines the items pair by pair.',
      `await using var left = first.GetAsyncEnumerator(cancellationToken);
    await using var right = second.GetAsyncEnumerator(cancellationToken);
    while (await left.MoveNextAsync() && await right.MoveNextAsync()) yield return resultSelector(left.Current, right.Current);`,
    ),
    member(
      'public static IAsyncEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(this IAsyncEnumerable<TFirst> first, IAsyncEnumerable<TSecond> second) => Zip(first, second, (a, b) => (a, b));',
      'Pairs the items.',
    ),
    reducing(
      'bool',
      'ContainsAsync<TSource>',
      `${source}, TSource value`,
      'Whether it holds an equal item.',
      `${each} if (EqualityComparer<TSource>.Default.Equals(item, value)) return true; return false;`,
    ),
    reducing(
      'long',
      'LongCountAsync<TSource>',
      source,
      'How many items there are.',
      `long count = 0; ${each} count++; return count;`,
    ),
    reducing(
      'TSource',
      'ElementAtAsync<TSource>',
      `${source}, int index`,
      'The item at an index.',
      `int at = 0; if (index >= 0) ${each} if (at++ == index) return item; throw new ArgumentOutOfRangeException("index");`,
    ),
    member(
      'public static IAsyncEnumerable<TResult> Repeat<TResult>(TResult element, int count) => ToAsyncEnumerable(Enumerable.Repeat(element, count));',
      'One item, many times.',
    ),
    member(
      'public static IAsyncEnumerable<int> Range(int start, int count) => ToAsyncEnumerable(Enumerable.Range(start, count));',
      'So many consecutive integers.',
    ),
    member(
      'public static IAsyncEnumerable<TResult> Empty<TResult>() => ToAsyncEnumerable(new TResult[0]);',
      'A stream of nothing.',
    ),
  ],
);
