/** TPL Dataflow's common blocks. The protocol between blocks is ours, so a block of the program's own is refused. */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { dataflow, stageTypes } from './stage';

const docs = {
  completion: 'Ends when the block has.',
  complete: 'Says that no more items will come.',
  fault: 'Ends it with an exception.',
  link: 'Sends its items on to a target.',
  tryReceive: 'Takes an item, if one is ready.',
  tryReceiveAll: 'Takes every item that is ready.',
  make: 'Makes one.',
};

const interfaces = [
  defineType(dataflow, 'public interface IDataflowBlock', 'A stage in a pipeline.', [
    member('Task Completion { get; }', docs.completion),
    member('void Complete()', docs.complete),
    member('void Fault(Exception exception)', docs.fault),
  ]),
  defineType(dataflow, 'public interface ITargetBlock<in TInput> : IDataflowBlock', 'A block that takes items.', [
    hidden('internal bool? Offer(TInput item, Action retry)'),
  ]),
  defineType(dataflow, 'public interface ISourceBlock<out TOutput> : IDataflowBlock', 'A block that gives items.', [
    member('IDisposable LinkTo(ITargetBlock<TOutput> target, DataflowLinkOptions linkOptions)', docs.link),
    hidden(
      'internal IDisposable Link(ITargetBlock<TOutput> target, DataflowLinkOptions options, Predicate<TOutput> filter)',
    ),
    hidden('internal TOutput Take(out bool isTaken)'),
    hidden('internal Task<bool> WhenAvailable()'),
  ]),
  defineType(
    dataflow,
    'public interface IReceivableSourceBlock<TOutput> : ISourceBlock<TOutput>',
    'A block whose items can be taken.',
    [
      member('bool TryReceive(Predicate<TOutput> filter, out TOutput item)', docs.tryReceive),
      member('bool TryReceiveAll(out IList<TOutput> items)', docs.tryReceiveAll),
    ],
  ),
  defineType(
    dataflow,
    'public interface IPropagatorBlock<in TInput, out TOutput> : ITargetBlock<TInput>, ISourceBlock<TOutput>',
    'A block that takes and gives.',
  ),
];

const checked = (name: string, initial: number): string =>
  `public int ${name} { get; set => field = value > 0 || value == -1 ? value : throw new ArgumentOutOfRangeException("value"); } = ${initial};`;

const options = [
  defineType(dataflow, 'public class DataflowBlockOptions', 'Settings of a block.', [
    member('public DataflowBlockOptions() { }', 'The defaults.'),
    member('public const int Unbounded = -1;', 'No limit.'),
    member(checked('BoundedCapacity', -1), 'How many items it may hold.'),
    member('public CancellationToken CancellationToken { get; set; }', 'Cancels the block.'),
    member('public TaskScheduler TaskScheduler { get; set; } = TaskScheduler.Default;', 'Where its work runs.'),
    member('public bool EnsureOrdered { get; set; } = true;', 'Whether results leave in the order of their items.'),
  ]),
  defineType(
    dataflow,
    'public class ExecutionDataflowBlockOptions : DataflowBlockOptions',
    'Settings of a block that does work.',
    [
      member('public ExecutionDataflowBlockOptions() { }', 'The defaults.'),
      member(checked('MaxDegreeOfParallelism', 1), 'How many items it works on at once.'),
      member('public bool SingleProducerConstrained { get; set; }', 'A hint; it has no effect here.'),
    ],
  ),
  defineType(
    dataflow,
    'public class GroupingDataflowBlockOptions : DataflowBlockOptions',
    'Settings of a block that gathers items.',
    [member('public GroupingDataflowBlockOptions() { }', 'The defaults.')],
  ),
  defineType(dataflow, 'public class DataflowLinkOptions', 'Settings of a link.', [
    member('public DataflowLinkOptions() { }', 'The defaults.'),
    member('public bool PropagateCompletion { get; set; }', 'Whether the target ends when the source does.'),
    member('public bool Append { get; set; } = true;', 'Whether earlier links are offered an item first.'),
    member(checked('MaxMessages', -1), 'How many items may pass.'),
  ]),
];

const inputCount = member(
  'public int InputCount => _stage.Read(() => _stage.Input.Count);',
  'How many items wait to be worked on.',
);
const outputCount = (name: string): LibraryMember =>
  member(`public int ${name} => _stage.Read(() => _stage.Output.Count);`, 'How many items are ready.');

function sourceMembers(output: string, isBroadcast: boolean): LibraryMember[] {
  const source = `ISourceBlock<${output}>`;
  return [
    member(
      `public IDisposable LinkTo(ITargetBlock<${output}> target, DataflowLinkOptions linkOptions) => _stage.LinkTo(target, linkOptions, null);`,
      docs.link,
    ),
    member(
      `public bool TryReceive(Predicate<${output}> filter, out ${output} item) => _stage.TryReceive(filter, out item);`,
      docs.tryReceive,
    ),
    member(
      `${isBroadcast ? `bool IReceivableSourceBlock<${output}>.` : 'public bool '}TryReceiveAll(out IList<${output}> items) {
        var all = new List<${output}>();
        while ((all.Count == 0 || _stage.Clone == null) && TryReceive(null, out var item)) all.Add(item);
        return (items = all.Count > 0 ? all.ToArray() : null) != null;
      }`,
      docs.tryReceiveAll,
    ),
    hidden(
      `IDisposable ${source}.Link(ITargetBlock<${output}> target, DataflowLinkOptions options, Predicate<${output}> filter) => _stage.LinkTo(target, options, filter);`,
    ),
    hidden(`${output} ${source}.Take(out bool isTaken) { isTaken = TryReceive(null, out var item); return item; }`),
    hidden(`Task<bool> ${source}.WhenAvailable() => _stage.WhenAvailable();`),
  ];
}

function block(
  name: string,
  input: string,
  output: string | undefined,
  doc: string,
  members: readonly LibraryMember[],
): NativeType {
  const bases = output
    ? `IPropagatorBlock<${input}, ${output}>, IReceivableSourceBlock<${output}>`
    : `ITargetBlock<${input}>`;
  return defineType(dataflow, `public sealed class ${name} : ${bases}`, doc, [
    hidden(`private readonly DataflowStage<${input}, ${output ?? 'object'}> _stage`),
    member('public Task Completion => _stage.Completion;', docs.completion),
    member('public void Complete() => _stage.Complete();', docs.complete),
    hidden(
      'void IDataflowBlock.Fault(Exception exception) => _stage.Fault(exception ?? throw new ArgumentNullException("exception"));',
    ),
    hidden(`bool? ITargetBlock<${input}>.Offer(${input} item, Action retry) => _stage.Offer(item, retry);`),
    ...(output ? sourceMembers(output, name.startsWith('Broadcast')) : []),
    ...members,
  ]);
}

/** A constructor, with and without its options. */
function constructors(name: string, parameter: string, kind: string, body: string): LibraryMember[] {
  const type = `${kind}DataflowBlockOptions`;
  const [before, passed] = parameter ? [`${parameter}, `, `${parameter.split(' ').at(-1)}, `] : ['', ''];
  return [
    member(`public ${name}(${parameter}) : this(${passed}new ${type}()) { }`, docs.make),
    member(`public ${name}(${before}${type} dataflowBlockOptions) { ${body} }`, docs.make),
  ];
}

function working(name: string, parameter: string, work: string): LibraryMember[] {
  return constructors(name, parameter, 'Execution', `_stage = new(dataflowBlockOptions, async item => ${work});`);
}

const passAll =
  '_stage = new(dataflowBlockOptions, null); _stage.Pass = _ => { while (_stage.Input.Count > 0) _stage.Output.Enqueue(_stage.Input.Dequeue()); };';

const blocks = [
  block('ActionBlock<TInput>', 'TInput', undefined, 'Runs an action for each item.', [
    ...working('ActionBlock', 'Action<TInput> action', '{ action(item); return null; }'),
    ...working(
      'ActionBlock',
      'Func<TInput, Task> action',
      '{ await action(item).ConfigureAwait(false); return null; }',
    ),
    member('public bool Post(TInput item) => _stage.Offer(item, null) == true;', 'Gives it an item, if it has room.'),
    inputCount,
  ]),
  block('TransformBlock<TInput, TOutput>', 'TInput', 'TOutput', 'Turns each item into another.', [
    ...working('TransformBlock', 'Func<TInput, TOutput> transform', 'new[] { transform(item) }'),
    ...working(
      'TransformBlock',
      'Func<TInput, Task<TOutput>> transform',
      'new[] { await transform(item).ConfigureAwait(false) }',
    ),
    inputCount,
    outputCount('OutputCount'),
  ]),
  block('TransformManyBlock<TInput, TOutput>', 'TInput', 'TOutput', 'Turns each item into several.', [
    ...working('TransformManyBlock', 'Func<TInput, IEnumerable<TOutput>> transform', 'transform(item)'),
    ...working(
      'TransformManyBlock',
      'Func<TInput, Task<IEnumerable<TOutput>>> transform',
      'await transform(item).ConfigureAwait(false)',
    ),
    inputCount,
    outputCount('OutputCount'),
  ]),
  block('BufferBlock<T>', 'T', 'T', 'A queue between blocks.', [
    ...constructors('BufferBlock', '', '', passAll),
    outputCount('Count'),
  ]),
  block(
    'BroadcastBlock<T>',
    'T',
    'T',
    'Offers its latest item to every target.',
    constructors(
      'BroadcastBlock',
      'Func<T, T> cloningFunction',
      '',
      `${passAll} _stage.Clone = cloningFunction ?? (item => item);`,
    ),
  ),
  block('BatchBlock<T>', 'T', 'T[]', 'Gathers items into arrays.', [
    ...constructors(
      'BatchBlock',
      'int batchSize',
      'Grouping',
      `BatchSize = batchSize > 0 ? batchSize : throw new ArgumentOutOfRangeException("batchSize", "This argument must be greater than 0.");
      _stage = new(dataflowBlockOptions, null) { Pass = Gather };
      _stage.HeldCount = () => Enumerable.Sum(_stage.Output, batch => batch.Length);`,
    ),
    hidden(`private void Gather(bool takesRest) {
      while (_stage.Input.Count >= (takesRest ? 1 : BatchSize)) {
        var batch = new T[Math.Min(BatchSize, _stage.Input.Count)];
        for (int i = 0; i < batch.Length; i++) batch[i] = _stage.Input.Dequeue();
        _stage.Output.Enqueue(batch);
      }
    }`),
    member('public int BatchSize { get; }', 'How many items make a batch.'),
    member('public void TriggerBatch() => _stage.Change(() => Gather(true));', 'Makes a batch of what it holds.'),
    outputCount('OutputCount'),
  ]),
];

const nullTarget = defineType(dataflow, 'internal sealed class NullTargetBlock<T> : ITargetBlock<T>', '', [
  hidden('public Task Completion { get; } = new TaskCompletionSource().Task;'),
  hidden('public void Complete() { }'),
  hidden('public void Fault(Exception exception) { }'),
  hidden('bool? ITargetBlock<T>.Offer(T item, Action retry) => true;'),
]);

const source = 'this ISourceBlock<TOutput> source';
const token = 'CancellationToken cancellationToken = default';

const next = hidden(`private static async Task<T> Next<T>(ISourceBlock<T> source, CancellationToken token) {
  do {
    T item = source.Take(out bool isTaken);
    if (isTaken) return item;
  } while (await OutputAvailableAsync(source, token).ConfigureAwait(false));
  throw new InvalidOperationException("The source completed without providing data to receive.");
}`);

const extensions = defineType(
  dataflow,
  'public static class DataflowBlock',
  'Sends to, receives from and links blocks.',
  [
    [
      'bool Post<TInput>(this ITargetBlock<TInput> target, TInput item) => target.Offer(item, null) == true;',
      'Gives it an item, if it has room.',
    ],
    [
      `Task<bool> SendAsync<TInput>(this ITargetBlock<TInput> target, TInput item, ${token}) {
        if (cancellationToken.IsCancellationRequested) return Task.FromCanceled<bool>(cancellationToken);
        var sent = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        Action attempt = null;
        attempt = () => { if (!sent.Task.IsCompleted && target.Offer(item, attempt) is bool isTaken) sent.TrySetResult(isTaken); };
        lock (DataflowNetwork.Gate) attempt();
        if (!sent.Task.IsCompleted) cancellationToken.Register(() => { lock (DataflowNetwork.Gate) sent.TrySetCanceled(cancellationToken); });
        return sent.Task;
      }`,
      'Gives it an item, as soon as it has room.',
    ],
    [
      `IDisposable LinkTo<TOutput>(${source}, ITargetBlock<TOutput> target) => source.LinkTo(target, new DataflowLinkOptions());`,
      docs.link,
    ],
    [
      `IDisposable LinkTo<TOutput>(${source}, ITargetBlock<TOutput> target, Predicate<TOutput> predicate) => source.Link(target, new DataflowLinkOptions(), predicate);`,
      docs.link,
    ],
    [
      `IDisposable LinkTo<TOutput>(${source}, ITargetBlock<TOutput> target, DataflowLinkOptions linkOptions, Predicate<TOutput> predicate) => source.Link(target, linkOptions, predicate);`,
      docs.link,
    ],
    [
      'bool TryReceive<TOutput>(this IReceivableSourceBlock<TOutput> source, out TOutput item) => source.TryReceive(null, out item);',
      docs.tryReceive,
    ],
    [
      `Task<bool> OutputAvailableAsync<TOutput>(${source}, ${token}) =>
        cancellationToken.IsCancellationRequested ? Task.FromCanceled<bool>(cancellationToken) : source.WhenAvailable().WaitAsync(cancellationToken);`,
      'Waits for an item, or gives false at the end.',
    ],
    [
      `Task<TOutput> ReceiveAsync<TOutput>(${source}, ${token}) =>
        cancellationToken.IsCancellationRequested ? Task.FromCanceled<TOutput>(cancellationToken) : Next(source, cancellationToken);`,
      'Takes the next item.',
    ],
    [
      `async Task<TOutput> ReceiveAsync<TOutput>(${source}, TimeSpan timeout) {
        using var timer = new CancellationTokenSource(timeout);
        try { return await Next(source, timer.Token).ConfigureAwait(false); } catch (OperationCanceledException) { throw new TimeoutException(); }
      }`,
      'Takes the next item.',
    ],
    [
      `TOutput Receive<TOutput>(${source}, ${token}) { cancellationToken.ThrowIfCancellationRequested(); return Next(source, cancellationToken).GetAwaiter().GetResult(); }`,
      'Blocks for the next item.',
    ],
    [
      `TOutput Receive<TOutput>(${source}, TimeSpan timeout) => ReceiveAsync(source, timeout).GetAwaiter().GetResult();`,
      'Blocks for the next item.',
    ],
    [
      `async IAsyncEnumerable<TOutput> ReceiveAllAsync<TOutput>(this IReceivableSourceBlock<TOutput> source, [EnumeratorCancellation] ${token}) {
        while (await OutputAvailableAsync(source, cancellationToken).ConfigureAwait(false)) while (source.TryReceive(null, out TOutput item)) yield return item;
      }`,
      'Every item, as it comes.',
    ],
    ['ITargetBlock<TInput> NullTarget<TInput>() => new NullTargetBlock<TInput>();', 'A target that drops every item.'],
  ]
    .map(([signature, doc]) => member(`public static ${signature}`, doc))
    .concat(next),
);

export const dataflowTypes: readonly NativeType[] = [
  ...stageTypes,
  ...interfaces,
  ...options,
  ...blocks,
  nullTarget,
  extensions,
];
