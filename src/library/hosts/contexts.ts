import { HostContext, type Work } from '../../runtime/hosts/host-context';
import { RequestQueue } from '../../runtime/hosts/request-queue';
import type { Routine } from '../../vm/routine';
import type { DelegateValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { flowing, uiOf } from './seams/ui';

/** Of the four contexts, only Unity's lets the async-local values of the caller stay behind. */
function workFor(call: Call, callback: DelegateValue, state: Value): Work {
  return call.runtime.hostName === 'unity' ? () => call.vm.invoke(callback, state) : flowing(call, callback, state);
}

const queueing: readonly LibraryMember[] = [
  member(
    'public override void Post(SendOrPostCallback d, object state)',
    'Queues the callback, and returns at once.',
    (call, self: HostContext, callback: DelegateValue, state: Value) =>
      self.queue.post('Post', workFor(call, callback, state)),
  ),
  member(
    'public override void Send(SendOrPostCallback d, object state)',
    'Has the callback run there, and blocks until it has.',
    function* (call, self: HostContext, callback: DelegateValue, state: Value): Routine<void> {
      yield* self.queue.send('Send', workFor(call, callback, state));
    },
  ),
];

const dispatcherContext = defineType(
  'System.Windows.Threading',
  'public sealed class DispatcherSynchronizationContext : SynchronizationContext',
  'Runs code on the UI thread of WPF.',
  [
    member(
      'public DispatcherSynchronizationContext() : this(Dispatcher.CurrentDispatcher) { }',
      'Makes one for the dispatcher of this thread.',
    ),
    member(
      'public DispatcherSynchronizationContext(Dispatcher dispatcher) : this(dispatcher, DispatcherPriority.Normal) { }',
      'Makes one, on any thread.',
    ),
    member(
      `public DispatcherSynchronizationContext(Dispatcher dispatcher, DispatcherPriority priority) {
        if (dispatcher == null) throw new ArgumentNullException("dispatcher");
        Attach(Dispatcher.Level(priority));
      }`,
      'Makes one that posts at a priority.',
    ),
    hidden('private void Attach(int level)', (call, self: HostContext, level: number) => {
      self.queue = uiOf(call).dispatcherQueue(level);
    }),
    ...queueing,
    member(
      'public override SynchronizationContext CreateCopy()',
      'Another context for the same queue.',
      (_, { type, queue }: HostContext) => HostContext.over(type, queue),
    ),
  ],
  { allocate: (type) => new HostContext(type) },
);

/** A context that only its host can make. */
function hostContext(
  namespace: string,
  header: string,
  doc: string,
  members: readonly LibraryMember[] = [],
): NativeType {
  const name = header.slice(header.lastIndexOf(' ') + 1);
  return defineType(namespace, `${header} : SynchronizationContext`, doc, [
    member(
      `public ${name}() { throw Ui.Refusal("making a ${name}; the host has installed one"); }`,
      'Refused, since the host installs its own.',
    ),
    ...queueing,
    member('public override SynchronizationContext CreateCopy() => this;', 'A context for the same queue.'),
    ...members,
  ]);
}

export const hostContextTypes: readonly NativeType[] = [
  dispatcherContext,
  hostContext(
    'System.Windows.Forms',
    'public sealed class WindowsFormsSynchronizationContext',
    'Runs code on the UI thread of Windows Forms.',
  ),
  hostContext('System.Web', 'internal sealed class AspNetSynchronizationContext', '', [
    hidden('public override void OperationStarted()', (_, { queue }: HostContext) =>
      queue instanceof RequestQueue ? queue.operationStarted() : undefined,
    ),
    hidden('public override void OperationCompleted()', (_, { queue }: HostContext) =>
      queue instanceof RequestQueue ? queue.operationCompleted() : undefined,
    ),
  ]),
  hostContext('UnityEngine', 'internal sealed class UnitySynchronizationContext', ''),
];
