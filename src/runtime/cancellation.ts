import { sizes } from '../vm/limits';
import { type Routine, Thrown } from '../vm/routine';
import { type ExceptionValue, NativeStruct, ObjectValue } from '../vm/values';
import type { Timer } from './clock';
import type { Runtime } from './runtime';
import type { SimThread } from './thread';

/** A `CancellationTokenSource`. */
export class TokenSource extends ObjectValue {
  isCanceled = false;
  isDisposed = false;
  timer: Timer | undefined;
  readonly registrations = new Set<Registration>();
  /** Its registrations with the tokens that it is linked to. */
  links: Registration[] = [];
  /** The callback that `Cancel` is running. */
  running: { readonly registration: Registration; readonly thread: SimThread } | undefined;
}

/** A `CancellationToken`. */
export class TokenValue extends NativeStruct {
  constructor(readonly source: TokenSource | null) {
    super();
  }
}

export const noToken = new TokenValue(null);

export class Registration {
  constructor(
    private readonly runtime: Runtime,
    readonly source: TokenSource | null,
    readonly callback: () => Routine<unknown>,
  ) {}

  /** Returns whether the callback was still to run. */
  remove(): boolean {
    if (!this.source) return false;
    // `Cancel` would act differently if it came first.
    this.runtime.scheduler.touch(this.source, 'read');
    return this.source.registrations.delete(this);
  }
}

export function* isCanceled(runtime: Runtime, { source }: TokenValue): Routine<boolean> {
  if (!source) return false;
  yield* runtime.sync(source, 'read');
  return source.isCanceled;
}

export function* throwIfCanceled(runtime: Runtime, token: TokenValue): Routine<void> {
  if (yield* isCanceled(runtime, token)) throw canceledError(runtime, token);
}

export function canceledError({ vm }: Runtime, token: TokenValue): Thrown {
  const exception = vm.newException('System.OperationCanceledException', 'The operation was canceled.');
  vm.setField(exception, 'cancellationToken', token);
  return new Thrown(exception);
}

/** The token of an `OperationCanceledException`; undefined for any other exception. */
export function tokenOf({ vm }: Runtime, exception: ExceptionValue): TokenValue | undefined {
  if (!vm.isInstance(exception, vm.core.named('System.OperationCanceledException'))) return undefined;
  return vm.getField(exception, 'cancellationToken') as TokenValue;
}

/** Runs the callback when the token is cancelled, or at once if it already is. */
export function* register(
  runtime: Runtime,
  { source }: TokenValue,
  callback: () => Routine<unknown>,
): Routine<Registration> {
  if (!source) return new Registration(runtime, null, callback);
  yield* runtime.sync(source, 'read');
  if (source.isCanceled) {
    yield* callback();
    return new Registration(runtime, null, callback);
  }
  runtime.vm.spend(3 * sizes.entry);
  const registration = new Registration(runtime, source, callback);
  runtime.release(registration);
  if (!source.isDisposed) source.registrations.add(registration);
  return registration;
}

/** Sets the flag and runs the callbacks, newest first. Returns what they threw. */
export function* cancelSource(runtime: Runtime, source: TokenSource, stopAtFirst = false): Routine<ExceptionValue[]> {
  return (yield* markCanceled(runtime, source)) ? yield* runCallbacks(runtime, source, stopAtFirst) : [];
}

/** Returns false if it was cancelled already. */
export function* markCanceled(runtime: Runtime, source: TokenSource): Routine<boolean> {
  yield* runtime.sync(source);
  if (source.isCanceled) return false;
  source.isCanceled = true;
  source.timer?.cancel();
  runtime.wake(source);
  return true;
}

export function* runCallbacks(runtime: Runtime, source: TokenSource, stopAtFirst: boolean): Routine<ExceptionValue[]> {
  const failures: ExceptionValue[] = [];
  for (const registration of [...source.registrations].reverse()) {
    yield* runtime.sync(registration);
    if (!registration.remove()) continue;
    source.running = { registration, thread: runtime.thread };
    runtime.thread.unfinishedLists++;
    const attempt = yield* runtime.vm.attempt(registration.callback());
    runtime.thread.unfinishedLists--;
    source.running = undefined;
    runtime.scheduler.touch(registration, 'write');
    runtime.release(registration);
    runtime.wake(registration);
    if (attempt.ok) continue;
    if (stopAtFirst) throw new Thrown(attempt.exception);
    failures.push(attempt.exception);
  }
  return failures;
}
