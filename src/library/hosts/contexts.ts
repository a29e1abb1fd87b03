import type { HostContext, Work } from '../../runtime/hosts/host-context';
import { RequestQueue } from '../../runtime/hosts/request-queue';
import type { Routine } from '../../vm/routine';
import type { DelegateValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { flowing } from './seams/ui';

/** Of the four contexts, only Unity's lets the async-local values of the caller stay behind. */
function workFor(call: Call, callback: DelegateValue, state: Value): Work {
  return call.runtime.hostName === 'unity' ? () => call.vm.invoke(callback, state) : flowing(call, callback, state);
}

function hostContext(
  namespace: string,
  header: string,
  doc: string,
  members: readonly LibraryMember[] = [],
): NativeType {
  const name = header.slice(header.lastIndexOf(' ') + 1);
  return defineType(namespace, `${header} : SynchronizationContext`, doc, [
    member(
      `public ${name}(${name.startsWith('Dispatcher') ? 'Dispatcher dispatcher = null' : ''}) { throw Ui.Refusal("making a ${name}; the host has installed one"); }`,
      'Refused, since the host installs its own.',
    ),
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
    member('public override SynchronizationContext CreateCopy() => this;', 'A context for the same queue.'),
    ...members,
  ]);
}

export const hostContextTypes: readonly NativeType[] = [
  hostContext(
    'System.Windows.Threading',
    'public sealed class DispatcherSynchronizationContext',
    'Runs code on the UI thread of WPF.',
  ),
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
