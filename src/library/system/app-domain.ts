import type { ObjectValue } from '../../vm/values';
import { defineType, hidden, member, type NativeType } from '../declare';

const appDomain = defineType('System', 'public sealed class AppDomain', 'The running program.', [
  hidden('private UnhandledExceptionEventHandler handlers;'),
  hidden('private AppDomain() { Listen(); }'),
  hidden('private void Listen()', ({ vm, runtime, method }, self: ObjectValue) => {
    runtime.process.onUnhandled = (exception) => vm.call(vm.findMethod(method.owner, 'Raise', 1), self, exception);
    runtime.process.onExit = () => vm.call(vm.findMethod(method.owner, 'RaiseExit', 0), self);
  }),
  hidden(
    'private void Raise(Exception exception) => handlers?.Invoke(this, new UnhandledExceptionEventArgs(exception, true));',
  ),
  hidden('private EventHandler exitHandlers;'),
  hidden('private void RaiseExit() => exitHandlers?.Invoke(this, EventArgs.Empty);'),
  member(
    'public event EventHandler ProcessExit { add => exitHandlers += value; remove => exitHandlers -= value; }',
    'Raised when the process ends without crashing.',
  ),
  member('public static AppDomain CurrentDomain { get; } = new AppDomain();', 'The only one.'),
  member(
    'public event UnhandledExceptionEventHandler UnhandledException { add => handlers += value; remove => handlers -= value; }',
    'Raised just before an exception crashes the process. It cannot prevent that.',
  ),
]);

export const appDomainTypes: readonly NativeType[] = [
  appDomain,
  defineType(
    'System',
    'public delegate void UnhandledExceptionEventHandler(object sender, UnhandledExceptionEventArgs e)',
    'Learns of a crash.',
  ),
  defineType('System', 'public class UnhandledExceptionEventArgs : EventArgs', 'The data of a crash.', [
    member(
      'public UnhandledExceptionEventArgs(object exception, bool isTerminating) { ExceptionObject = exception; IsTerminating = isTerminating; }',
      'Makes one.',
    ),
    member('public object ExceptionObject { get; }', 'The exception that nothing caught.'),
    member('public bool IsTerminating { get; }', 'Whether the process is about to end.'),
  ]),
];
