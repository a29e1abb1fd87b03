import {
  cancelSource,
  isCanceled,
  markCanceled,
  noToken,
  type Registration,
  register,
  runCallbacks,
  TokenSource,
  TokenValue,
  throwIfCanceled,
} from '../../runtime/cancellation';
import { captureFlow, runInFlow } from '../../runtime/execution-context';
import type { Runtime } from '../../runtime/runtime';
import { assignWork, startTask } from '../../runtime/tasks/delegate-task';
import { newAggregate } from '../../runtime/tasks/failures';
import { TaskObject } from '../../runtime/tasks/task';
import { type Routine, Thrown } from '../../vm/routine';
import { type ArrayValue, type DelegateValue, type ExceptionValue, NativeStruct, type Value } from '../../vm/values';
import { type Call, defineType, member, type NativeType } from '../declare';
import { argumentError, objectDisposed, required } from '../errors';
import { identityHash } from '../protocols';
import { instanceBody, timerMilliseconds } from './arguments';

export const threadingNamespace = 'System.Threading';

class RegistrationValue extends NativeStruct {
  constructor(readonly registration: Registration | undefined) {
    super();
  }
}

function newSource({ vm }: Call): TokenSource {
  return new TokenSource(vm.core.named('System.Threading.CancellationTokenSource'));
}

function usable({ vm }: Call, source: TokenSource): TokenSource {
  if (source.isDisposed) throw objectDisposed(vm, null, 'The CancellationTokenSource has been disposed.');
  return source;
}

function throwAll({ vm }: Runtime, failures: readonly ExceptionValue[]): void {
  if (failures.length > 0) throw new Thrown(newAggregate(vm, failures));
}

function* cancel(runtime: Runtime, source: TokenSource, stopAtFirst = false): Routine<void> {
  throwAll(runtime, yield* cancelSource(runtime, source, stopAtFirst));
}

function* cancelAsync(call: Call, self: TokenSource): Routine {
  const { runtime } = call;
  const { tasks } = runtime;
  if (!(yield* markCanceled(runtime, usable(call, self))) || self.registrations.size === 0) return tasks.completed;
  function* body(): Routine {
    throwAll(runtime, yield* runCallbacks(runtime, self, false));
    return null;
  }
  const task = assignWork(runtime, new TaskObject(tasks.typeFor(undefined)), { call: 'CancelAsync', body });
  yield* startTask(runtime, task, tasks.defaultScheduler);
  return task;
}

function* cancelAfter(call: Call, self: TokenSource, time: number | bigint): Routine<void> {
  const { runtime, vm, method } = call;
  const ms = timerMilliseconds(vm, time, method.definition.parameters[0].name);
  yield* runtime.sync(self);
  if (usable(call, self).isCanceled) return;
  self.timer?.cancel();
  if (ms === 0 && method.definition.methodKind === 'constructor') self.isCanceled = true;
  else if (ms >= 0) self.timer = runtime.startTimer(ms, 'CancelAfter', () => cancel(runtime, self));
}

export function* linkTokens(call: Call, tokens: readonly TokenValue[]): Routine<TokenSource> {
  const { runtime } = call;
  const linked = newSource(call);
  for (const token of tokens) linked.links.push(yield* register(runtime, token, () => cancel(runtime, linked)));
  return linked;
}

export function disposeSource(source: TokenSource): void {
  source.isDisposed = true;
  source.timer?.cancel();
  for (const link of source.links) link.remove();
}

const registerCallback = instanceBody(function* ({ runtime, vm, method }, self: TokenValue, args) {
  const takesToken = method.parameters[0].type.kind === 'named' && method.parameters[0].type.typeArguments.length === 2;
  const invoke = takesToken
    ? (): Routine => vm.invoke(args.at<DelegateValue>(0), args.get('state') ?? null, self)
    : args.callback(0);
  const flow = method.definition.name === 'Register' ? captureFlow(runtime) : undefined;
  const run = (): Routine => (flow ? runInFlow(runtime, flow, invoke()) : invoke());
  const context = args.get<boolean>('useSynchronizationContext') ? runtime.thread.context : null;
  const base = vm.core.named('System.Threading.SynchronizationContext');
  const send = (): Routine => {
    const callback = vm.newDelegate(vm.core.named('System.Threading.SendOrPostCallback'), run);
    return vm.callVirtual(vm.findMethod(base, 'Send', 2), base, context, callback, null);
  };
  return new RegistrationValue(yield* register(runtime, self, context && !self.source?.isCanceled ? send : run));
});

/** It waits for the callback if another thread is in the middle of it. */
function* disposeRegistration({ runtime }: Call, { registration }: RegistrationValue): Routine<void> {
  const source = registration?.source;
  if (!registration || !source) return;
  const runner = (): Runtime['thread'] | undefined =>
    source.running?.registration === registration ? source.running.thread : undefined;
  yield* runtime.block({
    on: registration,
    call: 'Dispose',
    waitsFor: 'the cancellation callback to return',
    holder: runner,
    until: () => registration.remove() || (runner() ?? runtime.thread) === runtime.thread,
  });
}

const token = defineType(
  threadingNamespace,
  'public readonly struct CancellationToken : IEquatable<CancellationToken>',
  'Tells code that it has been asked to stop.',
  [
    member(
      'public CancellationToken(bool canceled)',
      'A token that is cancelled already, or never will be.',
      (call, canceled: boolean) =>
        canceled
          ? call.vm.state(TokenValue, () => new TokenValue(Object.assign(newSource(call), { isCanceled: true })))
          : noToken,
    ),
    member('public static CancellationToken None { get; }', 'A token that is never cancelled.', () => noToken),
    member(
      'public bool IsCancellationRequested { get; }',
      'Whether it has been cancelled.',
      ({ runtime }, self: TokenValue) => isCanceled(runtime, self),
    ),
    member(
      'public WaitHandle WaitHandle => System.Threading.WaitHandle.Of(this);',
      'A handle that cancellation signals.',
    ),
    member('public bool CanBeCanceled { get; }', 'False for `None`.', (_, self: TokenValue) => self.source !== null),
    member(
      'public void ThrowIfCancellationRequested()',
      'Throws an OperationCanceledException if it has been.',
      ({ runtime }, self: TokenValue) => throwIfCanceled(runtime, self),
    ),
    ...[
      'Register(Action callback)',
      'Register(Action callback, bool useSynchronizationContext)',
      'Register(Action<object> callback, object state, bool useSynchronizationContext)',
      ...['Register', 'UnsafeRegister'].flatMap((name) => [
        `${name}(Action<object> callback, object state)`,
        `${name}(Action<object, CancellationToken> callback, object state)`,
      ]),
    ].map((signature) =>
      member(`public CancellationTokenRegistration ${signature}`, 'Has `Cancel` run a callback.', registerCallback),
    ),
    member(
      'public bool Equals(CancellationToken other)',
      'Whether they have the same source.',
      (_, self: TokenValue, other: TokenValue) => self.source === other.source,
    ),
    member(
      'public override bool Equals(object other) => other is CancellationToken token && Equals(token);',
      'Whether they have the same source.',
    ),
    member('public override int GetHashCode()', 'A hash of its source.', ({ vm }, self: TokenValue) =>
      identityHash(vm, self.source ?? noToken),
    ),
    member(
      'public static bool operator ==(CancellationToken left, CancellationToken right) => left.Equals(right);',
      'Whether they have the same source.',
    ),
    member(
      'public static bool operator !=(CancellationToken left, CancellationToken right) => !left.Equals(right);',
      'Whether their sources differ.',
    ),
  ],
  { defaultValue: () => noToken },
);

const linkDoc = 'A source that is also cancelled when one of these tokens is.';

const source = defineType(
  threadingNamespace,
  'public class CancellationTokenSource : IDisposable',
  'Cancels the tokens that it gives out.',
  [
    member('public CancellationTokenSource()', 'Makes one.', () => {}),
    ...['int millisecondsDelay', 'TimeSpan delay'].flatMap((time) => [
      member(`public CancellationTokenSource(${time})`, 'Makes one that cancels itself after a time.', cancelAfter),
      member(`public void CancelAfter(${time})`, 'Has it cancel itself after a time.', cancelAfter),
    ]),
    member(
      'public CancellationToken Token { get; }',
      'The token to pass on.',
      (call, self: TokenSource) => new TokenValue(usable(call, self)),
    ),
    member(
      'public bool IsCancellationRequested { get; }',
      'Whether it has been cancelled.',
      ({ runtime }, self: TokenSource) => isCanceled(runtime, new TokenValue(self)),
    ),
    ...['', 'bool throwOnFirstException'].map((parameter) =>
      member(
        `public void Cancel(${parameter})`,
        'Cancels, and runs the callbacks on this thread, newest first.',
        function* (call, self: TokenSource, stopAtFirst?: boolean) {
          yield* call.runtime.step(self, 'read');
          yield* cancel(call.runtime, usable(call, self), stopAtFirst);
        },
      ),
    ),
    member('public Task CancelAsync()', 'Cancels, and runs the callbacks on the pool.', cancelAsync),
    member(
      'public bool TryReset()',
      'Drops its timer and callbacks, unless it has been cancelled.',
      function* (call, self: TokenSource) {
        yield* call.runtime.sync(self);
        if (usable(call, self).isCanceled) return false;
        self.timer?.cancel();
        self.registrations.clear();
        return true;
      },
    ),
    member('public void Dispose() => Dispose(true);', 'Stops its timer and its links. It does not cancel.'),
    member(
      'protected virtual void Dispose(bool disposing)',
      'Does the disposing.',
      function* ({ runtime }, self: TokenSource) {
        yield* runtime.sync(self);
        disposeSource(self);
      },
    ),
    ...['CancellationToken token', 'CancellationToken token1, CancellationToken token2'].map((parameters) =>
      member(
        `public static CancellationTokenSource CreateLinkedTokenSource(${parameters})`,
        linkDoc,
        (call, ...tokens: TokenValue[]) => linkTokens(call, tokens),
      ),
    ),
    member(
      'public static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)',
      linkDoc,
      (call, tokens: ArrayValue | null) => {
        const { items } = required(call.vm, tokens, 'tokens');
        if (items.length === 0) throw argumentError(call.vm, 'No tokens were supplied.');
        return linkTokens(call, items as TokenValue[]);
      },
    ),
    member(
      `public CancellationTokenSource(TimeSpan delay, TimeProvider timeProvider) : this() {
        if (timeProvider == TimeProvider.System) CancelAfter(delay); else timeProvider.CreateTimer(_ => Cancel(), null, delay, Timeout.InfiniteTimeSpan);
      }`,
      'Makes one that is cancelled after a time on the given clock.',
    ),
  ],
  { allocate: (type) => new TokenSource(type) },
);

const registration = defineType(
  threadingNamespace,
  'public readonly struct CancellationTokenRegistration : IDisposable, IAsyncDisposable',
  'A callback that waits for a token.',
  [
    member(
      'public CancellationToken Token { get; }',
      'The token.',
      (_, self: RegistrationValue): Value => new TokenValue(self.registration?.source ?? null),
    ),
    member('public void Dispose()', 'Removes the callback.', disposeRegistration),
    member('public ValueTask DisposeAsync() { Dispose(); return default; }', 'Removes the callback.'),
    member(
      'public bool Unregister()',
      'Removes the callback. False if it has begun.',
      function* ({ runtime }, self: RegistrationValue) {
        if (!self.registration) return false;
        yield* runtime.sync(self.registration);
        return self.registration.remove();
      },
    ),
  ],
  { defaultValue: () => new RegistrationValue(undefined) },
);

export const cancellationTypes: readonly NativeType[] = [token, source, registration];
