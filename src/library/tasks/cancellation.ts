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
import { ValueTaskValue } from '../../runtime/tasks/value-task';
import { type Routine, Thrown } from '../../vm/routine';
import {
  type ArrayValue,
  type DelegateValue,
  type ExceptionValue,
  NativeStruct,
  type ObjectValue,
  type Value,
} from '../../vm/values';
import { type Call, defineType, member, type NativeType } from '../declare';
import { argumentError, objectDisposed, required } from '../errors';
import { identityHash } from '../protocols';
import { ticksPer } from '../system/time/values';
import { instanceBody, timerMilliseconds } from './arguments';

export const threadingNamespace = 'System.Threading';

/** What `DisposeAsync` returned while the callback was running. */
interface Disposal {
  pending?: TaskObject;
}

class RegistrationValue extends NativeStruct {
  constructor(
    readonly registration: Registration | undefined,
    readonly disposal?: Disposal,
  ) {
    super();
  }
}

class SourceObject extends TokenSource {
  /** The `ITimer` from a `TimeProvider` of the program's own. It takes the place of `timer`. */
  clockTimer: Value = null;
}

const callbackEnd = 'the cancellation callback to return';
const never = -ticksPer.Millisecond;

function newSource({ vm }: Call): SourceObject {
  return new SourceObject(vm.core.named('System.Threading.CancellationTokenSource'));
}

function usable({ vm }: Call, source: SourceObject): SourceObject {
  if (source.isDisposed) throw objectDisposed(vm, null, 'The CancellationTokenSource has been disposed.');
  return source;
}

function throwAll({ vm }: Runtime, failures: readonly ExceptionValue[]): void {
  if (failures.length > 0) throw new Thrown(newAggregate(vm, failures));
}

function* disposeClockTimer({ vm }: Runtime, source: SourceObject): Routine<void> {
  const [timer, contract] = [source.clockTimer, vm.core.named('System.IDisposable')];
  source.clockTimer = null;
  yield* vm.callVirtual(vm.findMethod(contract, 'Dispose', 0), contract, timer);
}

function* cancel(runtime: Runtime, source: SourceObject, stopAtFirst = false): Routine<void> {
  if (source.clockTimer) yield* disposeClockTimer(runtime, source);
  throwAll(runtime, yield* cancelSource(runtime, source, stopAtFirst));
}

function* cancelAsync(call: Call, self: SourceObject): Routine {
  const { runtime } = call;
  const { tasks } = runtime;
  if (self.clockTimer) yield* disposeClockTimer(runtime, self);
  if (!(yield* markCanceled(runtime, usable(call, self))) || self.registrations.size === 0) return tasks.completed;
  function* body(): Routine {
    throwAll(runtime, yield* runCallbacks(runtime, self, false));
    return null;
  }
  const task = assignWork(runtime, new TaskObject(tasks.typeFor(undefined)), { call: 'CancelAsync', body });
  yield* startTask(runtime, task, tasks.defaultScheduler);
  return task;
}

function* cancelAfter(call: Call, self: SourceObject, time: number | bigint): Routine<void> {
  const { runtime, vm, method } = call;
  const ms = timerMilliseconds(vm, time, method.definition.parameters[0].name);
  yield* runtime.sync(self);
  if (usable(call, self).isCanceled) return;
  self.timer?.cancel();
  if (self.clockTimer) {
    const contract = vm.core.named('System.Threading.ITimer');
    yield* vm.callVirtual(
      vm.findMethod(contract, 'Change', 2),
      contract,
      self.clockTimer,
      BigInt(ms) * ticksPer.Millisecond,
      never,
    );
  } else if (ms === 0 && method.definition.methodKind === 'constructor') self.isCanceled = true;
  else if (ms >= 0) self.timer = runtime.startTimer(ms, 'CancelAfter', () => cancel(runtime, self));
}

function* startOnClock(call: Call, self: SourceObject, delay: bigint, given: ObjectValue | null): Routine<void> {
  const { runtime, vm } = call;
  const provider = required(vm, given, 'timeProvider');
  const isSystemClock = provider.type.definition.role === 'library';
  if (timerMilliseconds(vm, delay, 'delay') === 0 || isSystemClock) return yield* cancelAfter(call, self, delay);
  const expire = vm.newDelegate(vm.core.named('System.Threading.TimerCallback'), () => cancel(runtime, self));
  const base = vm.core.named('System.TimeProvider');
  self.clockTimer = yield* vm.callVirtual(
    vm.findMethod(base, 'CreateTimer', 4),
    base,
    provider,
    expire,
    self,
    delay,
    never,
  );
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
  const disposal: Disposal = {};
  const start = context && !self.source?.isCanceled ? send : run;
  function* callback(): Routine<void> {
    const ended = yield* vm.attempt(start());
    if (disposal.pending) yield* runtime.tasks.succeed(disposal.pending);
    if (!ended.ok) throw new Thrown(ended.exception);
  }
  return new RegistrationValue(yield* register(runtime, self, callback), disposal);
});

/** The thread that is in the middle of the callback, if any. */
function runnerOf(registration: Registration): Runtime['thread'] | undefined {
  const running = registration.source?.running;
  return running?.registration === registration ? running.thread : undefined;
}

/** Removes the callback. False while another thread is in the middle of it. */
function withdraw(runtime: Runtime, registration: Registration): boolean {
  return registration.remove() || (runnerOf(registration) ?? runtime.thread) === runtime.thread;
}

function* disposeRegistration({ runtime }: Call, { registration }: RegistrationValue): Routine<void> {
  if (!registration?.source) return;
  yield* runtime.block({
    on: registration,
    call: 'Dispose',
    waitsFor: callbackEnd,
    holder: () => runnerOf(registration),
    until: () => withdraw(runtime, registration),
  });
}

function* disposeRegistrationAsync({ runtime }: Call, { registration, disposal }: RegistrationValue): Routine {
  if (!registration?.source || !disposal) return new ValueTaskValue(null);
  yield* runtime.sync(registration);
  if (withdraw(runtime, registration)) return new ValueTaskValue(null);
  disposal.pending ??= runtime.tasks.promise(undefined, callbackEnd, { runContinuationsAsynchronously: true });
  return new ValueTaskValue(disposal.pending);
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
      (call, self: SourceObject) => new TokenValue(usable(call, self)),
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
        function* (call, self: SourceObject, stopAtFirst?: boolean) {
          yield* call.runtime.step(self, 'read');
          yield* cancel(call.runtime, usable(call, self), stopAtFirst);
        },
      ),
    ),
    member('public Task CancelAsync()', 'Cancels, and runs the callbacks on the pool.', cancelAsync),
    member(
      'public bool TryReset()',
      'Drops its timer and callbacks, unless it has been cancelled.',
      function* (call, self: SourceObject) {
        yield* call.runtime.sync(self);
        if (usable(call, self).isCanceled || self.clockTimer) return false;
        self.timer?.cancel();
        self.registrations.clear();
        return true;
      },
    ),
    member('public void Dispose() => Dispose(true);', 'Stops its timer and its links. It does not cancel.'),
    member(
      'protected virtual void Dispose(bool disposing)',
      'Does the disposing.',
      function* ({ runtime }, self: SourceObject) {
        yield* runtime.sync(self);
        disposeSource(self);
        if (self.clockTimer) yield* disposeClockTimer(runtime, self);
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
      'public CancellationTokenSource(TimeSpan delay, TimeProvider timeProvider)',
      'Makes one that is cancelled after a time on the given clock.',
      startOnClock,
    ),
  ],
  { allocate: (type) => new SourceObject(type) },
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
    member(
      'public ValueTask DisposeAsync()',
      'Removes the callback, and ends once it is not running.',
      disposeRegistrationAsync,
    ),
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
