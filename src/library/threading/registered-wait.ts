/** `ThreadPool.RegisterWaitForSingleObject`: a wait for a handle that holds no thread. */
import type { Timer } from '../../runtime/clock';
import { captureFlow, runInFlow } from '../../runtime/execution-context';
import type { Routine } from '../../vm/routine';
import { type DelegateValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { required, unsupported } from '../errors';
import { boundedMilliseconds } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { MutexSignal, type Signal } from './signals';
import type { HandleObject } from './wait-handles';

class RegisteredWaitObject extends ObjectValue {
  declare signal: Signal;
  declare stop: () => boolean;
}

function* registerWait(
  { vm, runtime, method }: Call,
  handle: HandleObject | null,
  given: DelegateValue | null,
  state: Value,
  timeout: number | bigint,
  isOnce: boolean,
): Routine<RegisteredWaitObject> {
  const timeoutMs = boundedMilliseconds(vm, timeout, method.parameters[3].name);
  const signal = required(vm, handle, 'waitObject').open(vm);
  const callback = required(vm, given, 'callBack');
  const flow = captureFlow(runtime);
  const { thread } = runtime;
  let timer: Timer | undefined;
  const stop = (): boolean => {
    timer?.cancel();
    return signal.tickets.delete(ticket);
  };
  const fire = (hasTimedOut: boolean): void => {
    stop();
    runtime.pool.queue('a wait callback', () => runInFlow(runtime, flow, vm.invoke(callback, state, hasTimedOut)));
    if (!isOnce) listen();
  };
  const ticket = {
    trySatisfy(): boolean {
      if (!signal.isSignaledFor(thread)) return false;
      signal.take(thread);
      if (signal instanceof MutexSignal || (!isOnce && signal.isSignaledFor(thread))) {
        throw unsupported('a registered wait for a mutex, or a repeating one for a handle that stays signalled');
      }
      fire(false);
      return true;
    },
  };
  const listen = (): void => {
    signal.tickets.add(ticket);
    if (timeoutMs < 0) return;
    timer = runtime.startTimer(Math.max(timeoutMs, 1), 'a timeout', function* (): Routine<void> {
      yield* runtime.sync(signal);
      if (signal.tickets.has(ticket)) fire(true);
    });
  };
  yield* runtime.sync(signal);
  listen();
  ticket.trySatisfy();
  return Object.assign(new RegisteredWaitObject(vm.core.named(`${threadingNamespace}.RegisteredWaitHandle`)), {
    signal,
    stop,
  });
}

export const registeredWaits: readonly LibraryMember[] = ['int millisecondsTimeOutInterval', 'TimeSpan timeout'].map(
  (timeout) =>
    member(
      `public static RegisteredWaitHandle RegisterWaitForSingleObject(WaitHandle waitObject, WaitOrTimerCallback callBack, object state, ${timeout}, bool executeOnlyOnce)`,
      'Calls back on the pool when a handle is signalled or time runs out.',
      registerWait,
    ),
);

export const registeredWaitTypes: readonly NativeType[] = [
  defineType(
    threadingNamespace,
    'public delegate void WaitOrTimerCallback(object state, bool timedOut)',
    'What a registered wait calls.',
  ),
  defineType(threadingNamespace, 'public sealed class RegisteredWaitHandle', 'A wait that the pool is keeping.', [
    member(
      'public bool Unregister(WaitHandle waitObject)',
      'Ends the wait.',
      function* ({ runtime }: Call, self: RegisteredWaitObject, notified: Value): Routine {
        if (notified !== null) throw unsupported('signalling a handle when a wait is unregistered');
        yield* runtime.sync(self.signal);
        self.stop();
        return true;
      },
    ),
  ]),
];
