import { captureFlow, runInFlow } from '../../runtime/execution-context';
import { type HostContext, send } from '../../runtime/hosts/host';
import type { Routine } from '../../vm/routine';
import type { DelegateValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';

/** A callback that will see the async-local values of the code that hands it over. */
export function flowing({ runtime, vm }: Call, callback: DelegateValue, ...args: Value[]): () => Routine {
  const flow = captureFlow(runtime);
  return () => runInFlow(runtime, flow, vm.invoke(callback, ...args));
}

/** Above every other `DispatcherPriority`. */
export const sendPriority = 10;

function hostContext(namespace: string, access: string, name: string, doc: string): NativeType {
  return defineType(namespace, `${access} sealed class ${name} : SynchronizationContext`, doc, [
    hidden(`private ${name}() { }`),
    member(
      'public override void Post(SendOrPostCallback d, object state)',
      'Queues the callback, and returns at once.',
      (call, self: HostContext, callback: DelegateValue, state: Value) =>
        self.queue.post('Post', flowing(call, callback, state)),
    ),
    member(
      'public override void Send(SendOrPostCallback d, object state)',
      'Has the callback run there, and blocks until it has.',
      (call, self: HostContext, callback: DelegateValue, state: Value) =>
        send(
          call.runtime,
          self.queue,
          'Send',
          flowing(call, callback, state),
          call.runtime.hostName === 'wpf' ? sendPriority : undefined,
        ),
    ),
    member('public override SynchronizationContext CreateCopy() => this;', 'A context for the same queue.'),
  ]);
}

export const hostContextTypes: readonly NativeType[] = [
  hostContext(
    'System.Windows.Threading',
    'public',
    'DispatcherSynchronizationContext',
    'Runs code on the UI thread of WPF.',
  ),
  hostContext(
    'System.Windows.Forms',
    'public',
    'WindowsFormsSynchronizationContext',
    'Runs code on the UI thread of Windows Forms.',
  ),
  hostContext('System.Web', 'internal', 'AspNetSynchronizationContext', ''),
  hostContext('UnityEngine', 'internal', 'UnitySynchronizationContext', ''),
];
