import type { TokenValue } from '../../runtime/cancellation';
import type { Routine } from '../../vm/routine';
import { type DelegateValue, type ExceptionValue, ObjectValue, type Ref, type Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { tokenParameter } from '../tasks/arguments';
import { ChannelState, channelClosed, fullModes } from './channel-state';
import { deliver } from './concurrent-stores';

const namespace = 'System.Threading.Channels';
const token = `${tokenParameter} = default`;

/** A reader or a writer. */
class ChannelEnd extends ObjectValue {
  declare state: ChannelState;
}

const allocate: NativeType['allocate'] = (type) => new ChannelEnd(type);

const reader = defineType(
  namespace,
  'public abstract class ChannelReader<T>',
  'The end of a channel that items come out of.',
  [
    member(
      'public virtual bool TryRead(out T item)',
      'Takes an item, if one is there.',
      function* (call: Call, { state }: ChannelEnd, item: Ref): Routine {
        return deliver(call, yield* state.tryRead(), item);
      },
    ),
    member(
      'public virtual bool TryPeek(out T item)',
      'The next item, left in place.',
      function* (call: Call, { state }: ChannelEnd, item: Ref): Routine {
        yield* call.runtime.sync(state, 'read');
        return deliver(call, state.items.count > 0 ? state.items.at(0) : undefined, item);
      },
    ),
    member(
      `public virtual ValueTask<T> ReadAsync(${token})`,
      'Waits for an item and takes it.',
      (_: Call, { state }: ChannelEnd, given: TokenValue) => state.read(given),
    ),
    member(
      `public virtual ValueTask<bool> WaitToReadAsync(${token})`,
      'True once there is an item; false if there never will be.',
      (_: Call, { state }: ChannelEnd, given: TokenValue) => state.waitTo('read', given),
    ),
    member(
      `public virtual async IAsyncEnumerable<T> ReadAllAsync([EnumeratorCancellation] ${token}) {
        while (await WaitToReadAsync(cancellationToken).ConfigureAwait(false)) while (TryRead(out T item)) yield return item;
      }`,
      'Every item, until the writer completes.',
    ),
    member(
      'public virtual Task Completion { get; }',
      'Ends when the channel is completed and empty.',
      (_: Call, { state }: ChannelEnd) => state.completion(),
    ),
    hidden('internal bool IsCounted'),
    hidden('private int ItemCount { get; }', function* ({ runtime }: Call, { state }: ChannelEnd): Routine {
      yield* runtime.sync(state, 'read');
      return state.items.count;
    }),
    member('public virtual bool CanCount => IsCounted;', 'False for an unbounded channel with a single reader.'),
    member(
      'public virtual int Count => IsCounted ? ItemCount : throw new NotSupportedException();',
      'How many items are waiting.',
    ),
  ],
  { allocate },
);

const writer = defineType(
  namespace,
  'public abstract class ChannelWriter<T>',
  'The end of a channel that items go into.',
  [
    member(
      'public virtual bool TryWrite(T item)',
      'Adds an item, if there is room.',
      (_: Call, { state }: ChannelEnd, item: Value) => state.tryWrite(item),
    ),
    member(
      `public virtual ValueTask WriteAsync(T item, ${token})`,
      'Waits for room and adds an item.',
      (_: Call, { state }: ChannelEnd, item: Value, given: TokenValue) => state.write(item, given),
    ),
    member(
      `public virtual ValueTask<bool> WaitToWriteAsync(${token})`,
      'True once there is room; false if it is completed.',
      (_: Call, { state }: ChannelEnd, given: TokenValue) => state.waitTo('write', given),
    ),
    member(
      'public virtual bool TryComplete(Exception error = null)',
      'Says that no more will come, unless that was said.',
      (_: Call, { state }: ChannelEnd, error: ExceptionValue | null) => state.tryComplete(error),
    ),
    member(
      'public void Complete(Exception error = null) { if (!TryComplete(error)) throw new ChannelClosedException(); }',
      'Says that no more will come.',
    ),
  ],
  { allocate },
);

function connect(
  call: Call,
  self: ObjectValue,
  capacity: number,
  fullMode: number,
  allowsInlining: boolean,
  onDropped: DelegateValue | null,
): void {
  const { vm, runtime, typeArguments } = call;
  const state = new ChannelState(runtime, self.type, { capacity, fullMode, allowsInlining, onDropped });
  for (const end of ['Reader', 'Writer']) {
    const type = vm.core.named(`${namespace}.Channel${end}\`1`, typeArguments[0]);
    vm.setField(self, end, Object.assign(vm.allocate(type), { state }));
  }
}

const channel = defineType(
  namespace,
  'public abstract class Channel<T>',
  'An async queue between producers and consumers.',
  [
    hidden(
      'internal void Connect(int capacity, BoundedChannelFullMode fullMode, bool allowsInlining, Action<T> onDropped)',
      connect,
    ),
    member('public ChannelReader<T> Reader { get; }', 'The end to read from.'),
    member('public ChannelWriter<T> Writer { get; }', 'The end to write to.'),
    member('public static implicit operator ChannelReader<T>(Channel<T> channel) => channel.Reader;', 'Its reader.'),
    member('public static implicit operator ChannelWriter<T>(Channel<T> channel) => channel.Writer;', 'Its writer.'),
  ],
);

const needsOptions = 'if (options == null) throw new ArgumentNullException("options");';

const factory = defineType(namespace, 'public static class Channel', 'Makes channels.', [
  member(
    'public static Channel<T> CreateUnbounded<T>() => CreateUnbounded<T>(new UnboundedChannelOptions());',
    'A channel that always has room.',
  ),
  member(
    `public static Channel<T> CreateUnbounded<T>(UnboundedChannelOptions options) {
      ${needsOptions}
      var channel = new UnboundedChannel<T>();
      channel.Connect(int.MaxValue, BoundedChannelFullMode.Wait, options.AllowSynchronousContinuations, null);
      channel.Reader.IsCounted = !options.SingleReader;
      return channel;
    }`,
    'A channel that always has room.',
  ),
  member(
    'public static Channel<T> CreateBounded<T>(int capacity) => CreateBounded<T>(new BoundedChannelOptions(capacity));',
    'A channel whose writers wait when it is full.',
  ),
  member(
    'public static Channel<T> CreateBounded<T>(BoundedChannelOptions options) => CreateBounded<T>(options, null);',
    'A channel of limited size.',
  ),
  member(
    `public static Channel<T> CreateBounded<T>(BoundedChannelOptions options, Action<T> itemDropped) {
      ${needsOptions}
      var channel = new BoundedChannel<T>();
      channel.Connect(options.Capacity, options.FullMode, options.AllowSynchronousContinuations, itemDropped);
      channel.Reader.IsCounted = true;
      return channel;
    }`,
    'The same, telling you of each item that it drops.',
  ),
]);

export const channelTypes: readonly NativeType[] = [
  reader,
  writer,
  channel,
  factory,
  ...['Bounded', 'Unbounded'].map((kind) =>
    defineType(namespace, `internal sealed class ${kind}Channel<T> : Channel<T>`, '', [
      hidden(`public ${kind}Channel()`, () => {}),
    ]),
  ),
  defineEnum(namespace, 'public enum BoundedChannelFullMode', 'What writing to a full channel does.', fullModes),
  defineType(namespace, 'public abstract class ChannelOptions', 'Settings for any channel.', [
    member('protected ChannelOptions() { }', 'For subclasses.'),
    member('public bool SingleReader { get; set; }', 'A promise that reads never overlap.'),
    member('public bool SingleWriter { get; set; }', 'A promise that writes never overlap.'),
    member(
      'public bool AllowSynchronousContinuations { get; set; }',
      'Whether a waiter may resume inside the call that serves it.',
    ),
  ]),
  defineType(
    namespace,
    'public sealed class UnboundedChannelOptions : ChannelOptions',
    'Settings for an unbounded channel.',
    [member('public UnboundedChannelOptions() { }', 'Makes the defaults.')],
  ),
  defineType(
    namespace,
    'public sealed class BoundedChannelOptions : ChannelOptions',
    'Settings for a bounded channel.',
    [
      member(
        'public BoundedChannelOptions(int capacity) { Capacity = capacity >= 0 ? capacity : throw new ArgumentOutOfRangeException("capacity"); }',
        'Makes them for a size.',
      ),
      member('public int Capacity { get; set; }', 'How many items fit.'),
      member('public BoundedChannelFullMode FullMode { get; set; }', 'What writing does when it is full.'),
    ],
  ),
  defineException(
    namespace,
    'public class ChannelClosedException : InvalidOperationException',
    'The channel was completed.',
    channelClosed,
  ),
];
