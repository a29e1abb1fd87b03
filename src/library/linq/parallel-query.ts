/**
 * PLINQ. A query is a sequence of units, one for each item of its source, which are not computed until a worker takes
 * them. An operator that needs all its input runs the units so far, and starts again from what they gave.
 */
import { untypedEnumerator } from '../collections/enumerator';
import { defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';

const linq = 'System.Linq';
const source = 'this ParallelQuery<TSource> source';
const query = 'ParallelQuery<TSource>';
const predicate = 'Func<TSource, bool> predicate';
const keySelector = 'Func<TSource, TKey> keySelector';

const settings = defineType(linq, 'internal struct QuerySettings', '', [
  hidden('public int Workers'),
  hidden('public bool IsOrdered'),
  hidden('public bool IsIndexed'),
  hidden('public CancellationToken Token'),
]);

const parallelQuery = defineType(
  linq,
  'public class ParallelQuery<TSource> : IEnumerable<TSource>',
  'A query that several threads work on.',
  [
    hidden('internal readonly IEnumerable<Func<IEnumerable<TSource>>> Units'),
    hidden('internal QuerySettings Settings'),
    hidden(
      'internal ParallelQuery(IEnumerable<Func<IEnumerable<TSource>>> units, QuerySettings settings) { Units = units; Settings = settings; }',
    ),
    hidden(`internal static IEnumerable<Func<IEnumerable<TSource>>> UnitsOf(Func<IEnumerable<TSource>> items) {
    foreach (TSource item in items()) yield return () => new[] { item };
  }`),
    hidden(`internal ParallelQuery<T> Each<T>(Func<IEnumerable<TSource>, IEnumerable<T>> step) =>
    new(Enumerable.Select(Units, unit => (Func<IEnumerable<T>>)(() => step(unit()))), Settings);`),
    hidden(`internal ParallelQuery<T> Whole<T>(Func<List<TSource>, IEnumerable<T>> step) =>
    new(ParallelQuery<T>.UnitsOf(() => step(Run(true))), Settings with { IsIndexed = true });`),
    // A list is cut into a range for each worker. From any other source, each worker takes the next item when it is free.
    hidden(`internal List<TSource> Run(bool inOrder) {

    CancellationToken token = Settings.Token;
    if (token.IsCancellationRequested) throw new OperationCanceledException(token);
    int workers = Settings.Workers > 0 ? Settings.Workers : Environment.ProcessorCount;
    var listed = Settings.IsIndexed ? Enumerable.ToList(Units) : null;
    using var shared = listed == null ? Units.GetEnumerator() : null;
    var done = new List<(int Index, TSource Item)>();
    var failures = new List<Exception>();
    int taken = 0;
    var others = new Task[workers - 1];
    for (int i = 0; i < others.Length; i++) { int worker = i + 1; others[i] = Task.Run(() => Work(worker)); }
    Work(0);
    foreach (Task other in others) other.Wait();
    failures.RemoveAll(e => e is OperationCanceledException stop && stop.CancellationToken == token && token.IsCancellationRequested);
    if (failures.Count > 0) throw new AggregateException(failures);
    if (token.IsCancellationRequested) throw new OperationCanceledException("The query has been canceled via the token supplied to WithCancellation.", token);
    return Enumerable.ToList(Enumerable.Select(inOrder ? Enumerable.OrderBy(done, each => each.Index) : (IEnumerable<(int Index, TSource Item)>)done, each => each.Item));

    void Work(int worker) {
      var own = new List<(int, TSource)>();
      int size = listed == null ? 0 : (listed.Count + workers - 1) / workers;
      try {
        for (int count = 0; count % 64 != 63 || !token.IsCancellationRequested; count++) {
          int index = worker * size + count;
          Func<IEnumerable<TSource>> unit = listed != null && count < size && index < listed.Count ? listed[index] : null;
          if (listed == null) lock (shared) { unit = shared.MoveNext() ? shared.Current : null; index = taken++; }
          if (unit == null) break;
          foreach (TSource item in unit()) own.Add((index, item));
        }
      } catch (Exception e) {
        lock (done) failures.Add(e);
      }
      if (own.Count > 0) lock (done) done.AddRange(own);
    }
  }`),
    member(
      'public virtual IEnumerator<TSource> GetEnumerator() { foreach (TSource item in Run(Settings.IsOrdered)) yield return item; }',
      'Runs the query, and then gives its results.',
    ),
    untypedEnumerator,
  ],
);

const orderedQuery = defineType(
  linq,
  `public class OrderedParallelQuery<TSource> : ${query}`,
  'A sorted parallel query.',
  [
    hidden('internal readonly Func<IOrderedEnumerable<TSource>> Sorted'),
    hidden(`internal OrderedParallelQuery(Func<IOrderedEnumerable<TSource>> sorted, QuerySettings settings)
    : base(UnitsOf(sorted), settings with { IsOrdered = true, IsIndexed = true }) { Sorted = sorted; }`),
  ],
);

function operator(signature: string, doc: string): LibraryMember {
  return member(`public static ${signature}`, doc);
}

function namesOf(parameters: string): string {
  return [...parameters.matchAll(/\b[a-z]\w*(?=, |$)/g)].map(([name]) => `, ${name}`).join('');
}

/** An operator that `Enumerable`'s of the same name applies to each unit, or to all the results. */
function forwarded(how: 'Each' | 'Whole', head: string, parameters: string, doc: string): LibraryMember {
  const name = /(\w+)<[\w, ]+>$/.exec(head)?.[1];
  return operator(
    `${head}(${source}${parameters && `, ${parameters}`}) => source.${how}(items => Enumerable.${name}(items${namesOf(parameters)}));`,
    doc,
  );
}

/** A result of the whole query. Its function runs on the workers, as part of the query. */
function reduced(type: string, name: string, doc: string, element = 'TSource'): LibraryMember {
  const generic = element === 'TSource' ? '<TSource>' : '';
  return operator(
    `${type} ${name}${generic}(this ParallelQuery<${element}> source) => Enumerable.${name}(source.Run(true));`,
    doc,
  );
}

function setting(head: string, parameter: string, change: string, doc: string): LibraryMember {
  return operator(
    `${query} ${head}<TSource>(${source}${parameter}) => new(source.Units, source.Settings with { ${change} });`,
    doc,
  );
}

const arithmetic = ['int', 'long', 'double', 'decimal'].flatMap((type) =>
  ['Sum', 'Min', 'Max', 'Average'].flatMap((name) => {
    const result = name === 'Average' && type !== 'decimal' ? 'double' : type;
    const doc = `The ${name.toLowerCase()} of the numbers.`;
    return [
      reduced(result, name, doc, type),
      operator(
        `${result} ${name}<TSource>(${source}, Func<TSource, ${type}> selector) => ${name}(Select(source, selector));`,
        doc,
      ),
    ];
  }),
);

const questions = [
  ['int', 'Count', 'How many items there are.'],
  ['long', 'LongCount', 'How many items there are.'],
  ['bool', 'Any', 'Whether there is an item.'],
  ['TSource', 'First', 'The first item.'],
  ['TSource', 'FirstOrDefault', 'The first item, or the default.'],
  ['TSource', 'Last', 'The last item.'],
].flatMap(([type, name, doc]) => [
  reduced(type, name, doc),
  operator(`${type} ${name}<TSource>(${source}, ${predicate}) => ${name}(Where(source, predicate));`, doc),
]);

const sorting = ['', 'Descending'].flatMap((way) => [
  operator(
    `Ordered${query} OrderBy${way}<TSource, TKey>(${source}, ${keySelector}) => new(() => Enumerable.OrderBy${way}(source.Run(true), keySelector), source.Settings);`,
    'Sorts by a key.',
  ),
  operator(
    `Ordered${query} ThenBy${way}<TSource, TKey>(this Ordered${query} source, ${keySelector}) => new(() => Enumerable.ThenBy${way}(source.Sorted(), keySelector), source.Settings);`,
    'Breaks ties by a key.',
  ),
]);

const operators = defineType(
  linq,
  'public static class ParallelEnumerable',
  'PLINQ: queries that several threads work on.',
  [
    operator(
      `${query} AsParallel<TSource>(this IEnumerable<TSource> source) => new(${query}.UnitsOf(() => source), new QuerySettings { IsIndexed = source is IList<TSource> });`,
      'Lets the rest of the query run on several threads.',
    ),
    operator(
      'ParallelQuery<int> Range(int start, int count) => AsParallel(Enumerable.Range(start, count));',
      'Consecutive numbers.',
    ),
    operator(
      `IEnumerable<TSource> AsSequential<TSource>(${source}) => source;`,
      'Runs the rest of the query on one thread.',
    ),
    setting('AsOrdered', '', 'IsOrdered = true', 'Keeps the order of the source.'),
    setting('AsUnordered', '', 'IsOrdered = false', 'Gives results in any order.'),
    setting(
      'WithCancellation',
      ', CancellationToken cancellationToken',
      'Token = cancellationToken',
      'Lets a token stop it.',
    ),
    setting(
      'WithDegreeOfParallelism',
      ', int degreeOfParallelism',
      'Workers = degreeOfParallelism is >= 1 and <= 512 ? degreeOfParallelism : throw new ArgumentOutOfRangeException("degreeOfParallelism")',
      'Sets how many threads work on it.',
    ),
    setting(
      'WithExecutionMode',
      ', ParallelExecutionMode executionMode',
      '',
      'Has no effect: it always runs in parallel here.',
    ),
    forwarded(
      'Each',
      'ParallelQuery<TResult> Select<TSource, TResult>',
      'Func<TSource, TResult> selector',
      'Turns each item into another.',
    ),
    forwarded('Each', `${query} Where<TSource>`, predicate, 'The items that pass a test.'),
    forwarded(
      'Each',
      'ParallelQuery<TResult> SelectMany<TSource, TResult>',
      'Func<TSource, IEnumerable<TResult>> selector',
      'Turns each item into several.',
    ),
    forwarded(
      'Each',
      'ParallelQuery<TResult> SelectMany<TSource, TCollection, TResult>',
      'Func<TSource, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector',
      'Turns each item into several.',
    ),
    operator(
      `ParallelQuery<TResult> Select<TSource, TResult>(${source}, Func<TSource, int, TResult> selector) =>
      Select(source.Whole(items => Enumerable.Select(items, (item, index) => (item, index))), pair => selector(pair.item, pair.index));`,
      'Turns each item, with its index, into another.',
    ),
    forwarded(
      'Whole',
      'ParallelQuery<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>',
      keySelector,
      'Groups by a key.',
    ),
    forwarded(
      'Whole',
      'ParallelQuery<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>',
      `${keySelector}, Func<TSource, TElement> elementSelector`,
      'Groups by a key.',
    ),
    forwarded('Whole', `${query} Distinct<TSource>`, '', 'Each item once.'),
    forwarded('Whole', `${query} Take<TSource>`, 'int count', 'The first items.'),
    forwarded('Whole', `${query} Skip<TSource>`, 'int count', 'All but the first items.'),
    ...sorting,
    operator(
      `void ForAll<TSource>(${source}, Action<TSource> action) => Where(source, item => { action(item); return false; }).Run(false);`,
      'Runs an action for each item, on the workers.',
    ),
    reduced('List<TSource>', 'ToList', 'Runs it into a list.'),
    reduced('TSource[]', 'ToArray', 'Runs it into an array.'),
    operator(
      `bool All<TSource>(${source}, ${predicate}) => !Any(source, item => !predicate(item));`,
      'Whether every item passes a test.',
    ),
    ...questions,
    ...arithmetic,
    operator(
      `TResult Aggregate<TSource, TAccumulate, TResult>(${source}, Func<TAccumulate> seedFactory, Func<TAccumulate, TSource, TAccumulate> updateAccumulatorFunc,
        Func<TAccumulate, TAccumulate, TAccumulate> combineAccumulatorsFunc, Func<TAccumulate, TResult> resultSelector) {
      List<TSource> items = source.Run(true);
      int workers = source.Settings.Workers > 0 ? source.Settings.Workers : Environment.ProcessorCount;
      int size = (items.Count + workers - 1) / workers;
      var totals = Select(WithDegreeOfParallelism(Range(0, workers), workers), part => Enumerable.Aggregate(Enumerable.Take(Enumerable.Skip(items, part * size), size), seedFactory(), updateAccumulatorFunc));
      return resultSelector(Enumerable.Aggregate(totals.Run(true), combineAccumulatorsFunc));
    }`,
      'Folds each worker’s items, and then combines the totals.',
    ),
    operator(
      `TResult Aggregate<TSource, TAccumulate, TResult>(${source}, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> updateAccumulatorFunc,
        Func<TAccumulate, TAccumulate, TAccumulate> combineAccumulatorsFunc, Func<TAccumulate, TResult> resultSelector) =>
      Aggregate<TSource, TAccumulate, TResult>(source, seedFactory: () => seed, updateAccumulatorFunc, combineAccumulatorsFunc, resultSelector);`,
      'Folds each worker’s items, and then combines the totals.',
    ),
  ],
);

export const parallelQueryTypes: readonly NativeType[] = [
  settings,
  parallelQuery,
  orderedQuery,
  operators,
  defineEnum(linq, 'public enum ParallelExecutionMode', 'Whether a query may run on one thread.', {
    Default: 0,
    ForceParallelism: 1,
  }),
];
