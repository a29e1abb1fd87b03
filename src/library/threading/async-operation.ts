/** What classes of the event-based pattern use to raise their events in the caller's context. */
import { defineType, hidden, member, type NativeType } from '../declare';

const componentModel = 'System.ComponentModel';

export const asyncOperationTypes: readonly NativeType[] = [
  defineType(componentModel, 'public static class AsyncOperationManager', 'Starts an AsyncOperation.', [
    member(
      `public static SynchronizationContext SynchronizationContext {
        get {
          if (System.Threading.SynchronizationContext.Current == null) SynchronizationContext = new System.Threading.SynchronizationContext();
          return System.Threading.SynchronizationContext.Current;
        }
        set => System.Threading.SynchronizationContext.SetSynchronizationContext(value);
      }`,
      'The current context. Reading it installs one if there is none.',
    ),
    member(
      'public static AsyncOperation CreateOperation(object userSuppliedState) => new AsyncOperation(userSuppliedState, SynchronizationContext);',
      'Starts one in the current context.',
    ),
  ]),
  defineType(componentModel, 'public sealed class AsyncOperation', 'Posts to the context in which it was started.', [
    hidden('private bool _isOver'),
    hidden(
      'internal AsyncOperation(object state, SynchronizationContext context) { UserSuppliedState = state; SynchronizationContext = context; context.OperationStarted(); }',
    ),
    hidden(`private void Check() {
      if (Volatile.Read(ref _isOver)) throw new InvalidOperationException("This operation has already had OperationCompleted called on it and further calls are illegal.");
    }`),
    member('public object UserSuppliedState { get; }', 'What it was started with.'),
    member('public SynchronizationContext SynchronizationContext { get; }', 'Where it posts.'),
    member(
      'public void Post(SendOrPostCallback d, object arg) { Check(); SynchronizationContext.Post(d, arg); }',
      'Posts a call.',
    ),
    member(
      'public void PostOperationCompleted(SendOrPostCallback d, object arg) { Post(d, arg); OperationCompleted(); }',
      'Posts a last call.',
    ),
    member(
      'public void OperationCompleted() { Check(); Volatile.Write(ref _isOver, true); SynchronizationContext.OperationCompleted(); }',
      'Ends it.',
    ),
  ]),
  defineType(
    'System.Threading',
    'public sealed class ThreadAbortException : SystemException',
    'Never thrown by .NET 10.',
    [hidden('private ThreadAbortException() { }')],
  ),
];
