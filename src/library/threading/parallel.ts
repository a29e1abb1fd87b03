import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { tokenParameter } from '../tasks/arguments';
import { tasksNamespace } from '../tasks/enums';
import { concurrent } from './concurrent-stores';

const needs = (name: string): string => `(${name} ?? throw new ArgumentNullException("${name}"))`;

const optionForms = [
  { parameter: '', options: 'new ParallelOptions()' },
  { parameter: 'ParallelOptions parallelOptions, ', options: needs('parallelOptions') },
];

/**
 * The caller is the first worker. Each worker, once it has its first item, queues one more, so a loop takes every pool thread that
 * becomes free. Items come from `at`, or else from `items`.
 */
const run =
  hidden(`private static ParallelLoopResult Run<T, TLocal>(ParallelOptions options, long from, long to, bool isInOrder, Func<long, T> at,
    IEnumerator<T> items, Func<TLocal> localInit, Func<T, ParallelLoopState, long, TLocal, TLocal> body, Action<TLocal> localFinally) {
  CancellationToken token = options.CancellationToken;
  token.ThrowIfCancellationRequested();
  var loop = new ParallelLoop(from, to, isInOrder ? 0 : Math.Min(options.MostWorkers(Environment.ProcessorCount), 1024));
  int mostWorkers = options.MostWorkers(int.MaxValue);
  using (token.Register(() => loop.Cancel())) {
    for (object next = Work(0); next is Task<object> helper; ) next = helper.Result;
  }
  Exception[] failures = loop.Failures;
  if (failures.Length > 0) {
    bool isCancellation = token.IsCancellationRequested && Array.TrueForAll(failures, e => e is OperationCanceledException canceled && canceled.CancellationToken == token);
    throw isCancellation ? failures[0] : new AggregateException(failures);
  }
  if (loop.IsCanceled) throw new OperationCanceledException(token);
  return new ParallelLoopResult { IsCompleted = !loop.IsStopped && loop.LowestBreak == null, LowestBreakIteration = loop.LowestBreak };

  object Work(int worker) {
    Task<object> helper = null;
    try {
      T item = default;
      long first = 0, end = 0;
      if (!Claim(worker, ref item, ref first, ref end)) return null;
      if (worker + 1 < mostWorkers && from + worker + 1 < to) {
        helper = Task.Factory.StartNew<object>(() => Work(worker + 1), CancellationToken.None, TaskCreationOptions.None, options.Scheduler);
      }
      TLocal local = localInit == null ? default(TLocal) : localInit();
      var state = new ParallelLoopState(loop);
      try {
        do {
          for (long index = first; index < end && !loop.Skips(index); index++) {
            state.Index = index;
            local = body(items == null ? at(index) : item, state, index, local);
          }
        } while (Claim(worker, ref item, ref first, ref end));
      } finally {
        localFinally?.Invoke(local);
      }
    } catch (Exception e) {
      loop.Fail(e);
    }
    return helper;
  }

  bool Claim(int worker, ref T item, ref long first, ref long end) {
    if (items == null) return loop.Claim(worker, ref first, ref end);
    lock (loop) {
      if (loop.HasWork && items.MoveNext()) item = items.Current; else loop.Exhaust();
      return loop.Claim(worker, ref first, ref end);
    }
  }
}`);

const runOver =
  hidden(`private static ParallelLoopResult RunOver<T, TLocal>(ParallelOptions options, IEnumerable<T> source,
    Func<TLocal> localInit, Func<T, ParallelLoopState, long, TLocal, TLocal> body, Action<TLocal> localFinally) {
  if (source is IList<T> list) return Run<T, TLocal>(options, 0, list.Count, false, index => list[(int)index], null, localInit, body, localFinally);
  using (var items = source.GetEnumerator()) return Run<T, TLocal>(options, 0, long.MaxValue, true, null, items, localInit, body, localFinally);
}`);

/** Every overload of a blocking loop. `start` gives the call up to its last three arguments. */
function loops(
  name: string,
  item: string,
  generic: string,
  range: string,
  doc: string,
  start: (local: string, options: string) => string,
): LibraryMember[] {
  const shapes = [
    ['', ''],
    [', ParallelLoopState', ', state'],
    ...(generic ? [[', ParallelLoopState, long', ', state, index']] : []),
  ];
  return optionForms.flatMap(({ parameter, options }) =>
    shapes.flatMap(([types, args]) => {
      const plain = member(
        `public static ParallelLoopResult ${name}${generic && `<${generic}>`}(${range}, ${parameter}Action<${item}${types}> body) {
          _ = ${needs('body')};
          return ${start('bool', options)}, null, (item, state, index, local) => { body(item${args}); return local; }, null);
        }`,
        doc,
      );
      if (types === '') return [plain];
      const withLocal = member(
        `public static ParallelLoopResult ${name}<${generic && `${generic}, `}TLocal>(${range}, ${parameter}Func<TLocal> localInit, Func<${item}${types}, TLocal, TLocal> body, Action<TLocal> localFinally) {
          _ = ${needs('body')};
          return ${start('TLocal', options)}, ${needs('localInit')}, (item, state, index, local) => body(item${args}, local), ${needs('localFinally')});
        }`,
        'The same, with a running value for each worker.',
      );
      return [plain, withLocal];
    }),
  );
}

const eachDoc = 'Runs the body for each item, on this thread and the pool. It cannot await an async lambda.';

const blocking = [
  run,
  runOver,
  ...['int', 'long'].flatMap((type) =>
    loops(
      'For',
      type,
      '',
      `${type} fromInclusive, ${type} toExclusive`,
      'Runs the body for each number, on this thread and the pool.',
      (local, options) =>
        `Run<${type}, ${local}>(${options}, fromInclusive, toExclusive, false, index => (${type})index, null`,
    ),
  ),
  ...loops(
    'ForEach',
    'TSource',
    'TSource',
    'IEnumerable<TSource> source',
    eachDoc,
    (local, options) => `RunOver<TSource, ${local}>(${options}, ${needs('source')}`,
  ),
  ...loops(
    'ForEach',
    'TSource',
    'TSource',
    'OrderablePartitioner<TSource> source',
    eachDoc,
    (local, options) => `RunOver<TSource, ${local}>(${options}, ${needs('source')}.Items`,
  ),
  ...optionForms.map(({ parameter, options }) =>
    member(
      `public static void Invoke(${parameter}params Action[] actions) {
        if (Array.IndexOf(${needs('actions')}, null) >= 0) throw new ArgumentException("One of the actions was null.");
        var failures = new Exception[actions.Length];
        Run<int, bool>(${options}, 0, actions.Length, true, index => (int)index, null, null, (item, state, index, local) => {
          try { actions[item](); } catch (Exception e) { failures[item] = e; }
          return local;
        }, null);
        failures = Array.FindAll(failures, e => e != null);
        if (failures.Length > 0) throw new AggregateException(failures);
      }`,
      'Runs every action, on this thread and the pool.',
    ),
  ),
];

/** Workers always start on the scheduler, so the body never sees the caller's context. */
const runAsync =
  hidden(`private static Task RunAsync<T>(IAsyncEnumerable<T> source, ParallelOptions options, Func<T, CancellationToken, ValueTask> body) {
  CancellationToken token = options.CancellationToken;
  if (token.IsCancellationRequested) return Task.FromCanceled(token);
  var done = new TaskCompletionSource();
  var stop = CancellationTokenSource.CreateLinkedTokenSource(token);
  var turn = new SemaphoreSlim(1);
  var failures = new ConcurrentQueue<Exception>();
  IAsyncEnumerator<T> items = source.GetAsyncEnumerator(stop.Token);
  int mostWorkers = options.MostWorkers(Environment.ProcessorCount);
  int active = 0;
  Start(1);
  return done.Task;

  void Start(int number) {
    Interlocked.Increment(ref active);
    Task.Factory.StartNew(() => { _ = Work(number); }, CancellationToken.None, TaskCreationOptions.DenyChildAttach, options.Scheduler);
  }

  async Task Work(int number) {
    try {
      for (bool isFirst = true; !stop.IsCancellationRequested; isFirst = false) {
        T item;
        await turn.WaitAsync();
        try {
          if (stop.IsCancellationRequested || !await items.MoveNextAsync()) break;
          item = items.Current;
        } finally {
          turn.Release();
        }
        if (isFirst && number < mostWorkers) Start(number + 1);
        await body(item, stop.Token);
      }
    } catch (Exception e) {
      failures.Enqueue(e);
      stop.Cancel();
    }
    if (Interlocked.Decrement(ref active) > 0) return;
    try { await items.DisposeAsync(); } catch (Exception e) { failures.Enqueue(e); }
    stop.Dispose();
    if (token.IsCancellationRequested) done.SetCanceled(token);
    else if (failures.IsEmpty) done.SetResult();
    else done.SetException(failures);
  }
}`);

const asynchronous = [
  runAsync,
  ...[
    ...optionForms,
    { parameter: `${tokenParameter}, `, options: 'new ParallelOptions { CancellationToken = cancellationToken }' },
  ].flatMap(({ parameter, options }) =>
    [
      ['ForEachAsync<TSource>(IEnumerable<TSource> source', 'TSource', 'AsyncEnumerable.ToAsyncEnumerable(source)'],
      ['ForEachAsync<TSource>(IAsyncEnumerable<TSource> source', 'TSource', needs('source')],
      [
        'ForAsync(int fromInclusive, int toExclusive',
        'int',
        'AsyncEnumerable.Range(fromInclusive, Math.Max(toExclusive - fromInclusive, 0))',
      ],
    ].map(([head, item, items]) =>
      member(
        `public static Task ${head}, ${parameter}Func<${item}, CancellationToken, ValueTask> body) => RunAsync(${items}, ${options}, ${needs('body')});`,
        'Awaits the body for each item, by default as many at once as there are cores.',
      ),
    ),
  ),
];

const ranges = ['int', 'long'].flatMap((type) => {
  const head = `public static OrderablePartitioner<Tuple<${type}, ${type}>> Create(${type} fromInclusive, ${type} toExclusive`;
  return [
    member(
      `${head}) => Create(fromInclusive, toExclusive, Math.Max(1, (toExclusive - fromInclusive) / (Environment.ProcessorCount * 3)));`,
      'Cuts a range into parts.',
    ),
    member(
      `${head}, ${type} rangeSize) {
        if (toExclusive <= fromInclusive) throw new ArgumentOutOfRangeException("toExclusive", toExclusive, $"toExclusive ('{toExclusive}') must be greater than '{fromInclusive}'.");
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rangeSize, "rangeSize");
        var parts = new List<Tuple<${type}, ${type}>>();
        for (long at = fromInclusive; at < toExclusive; at += rangeSize) parts.Add(Tuple.Create((${type})at, (${type})Math.Min(at + rangeSize, toExclusive)));
        return new OrderablePartitioner<Tuple<${type}, ${type}>>(parts);
      }`,
      'Cuts a range into parts of a size.',
    ),
  ];
});

export const parallelTypes: readonly NativeType[] = [
  defineType(tasksNamespace, 'public static class Parallel', 'Loops whose iterations run at the same time.', [
    ...blocking,
    ...asynchronous,
  ]),
  defineType(concurrent, 'public class OrderablePartitioner<TSource>', 'Work for Parallel.ForEach, in parts.', [
    hidden('internal readonly IEnumerable<TSource> Items'),
    hidden('internal OrderablePartitioner(IEnumerable<TSource> items) { Items = items; }'),
  ]),
  defineType(concurrent, 'public static class Partitioner', 'Cuts work into parts for Parallel.ForEach.', ranges),
];
