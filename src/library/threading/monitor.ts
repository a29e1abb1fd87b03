import { ReentrantLock } from '../../runtime/reentrant-lock';
import type { Routine } from '../../vm/routine';
import { ObjectValue, type Ref, type Reference } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { argumentError, argumentNull, defaultMessages } from '../errors';
import { boundedMilliseconds, instanceBody, staticBody, timeoutOverloads } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';

/** Equal strings share a monitor, as equal literals do in .NET. */
function monitorOf({ runtime, vm }: Call, target: Reference | null | undefined): ReentrantLock {
  if (target === null || target === undefined) throw argumentNull(vm, null);
  const monitors = vm.state(ReentrantLock, () => new Map<Reference, ReentrantLock>());
  const monitor = monitors.get(target) ?? new ReentrantLock(runtime);
  monitors.set(target, monitor);
  return monitor;
}

function held({ vm }: Call, lock: ReentrantLock, message: string = defaultMessages.notLockOwner): ReentrantLock {
  if (!lock.isHeldByCurrentThread) throw vm.raise('System.Threading.SynchronizationLockException', message);
  return lock;
}

const enter = staticBody(function* (call, args) {
  const taken = args.get<Ref>('lockTaken');
  if (taken?.get()) throw argumentError(call.vm, 'Argument must be initialized to false', 'lockTaken');
  const hasTimeout = call.method.parameters.some(({ name }) => /timeout/i.test(name));
  const timeoutMs = hasTimeout || call.method.definition.name === 'Enter' ? args.timeout(boundedMilliseconds) : 0;
  const isTaken = yield* monitorOf(call, args.get<Reference>('obj')).enter(timeoutMs);
  taken?.set(isTaken);
  return isTaken;
});

const wait = staticBody((call, args) =>
  held(call, monitorOf(call, args.get<Reference>('obj'))).wait(args.timeout(boundedMilliseconds)),
);

const monitor = defineType(
  threadingNamespace,
  'public static class Monitor',
  'The lock that every object has. `lock` uses it.',
  [
    member(
      'public static void Enter(object obj)',
      'Takes the lock, blocking until it is free.',
      function* (call, target: Reference | null): Routine<void> {
        yield* monitorOf(call, target).enter();
      },
    ),
    member(
      'public static void Enter(object obj, ref bool lockTaken)',
      'Takes the lock, blocking until it is free.',
      enter,
    ),
    ...['', ...timeoutOverloads.map((timeout) => `, ${timeout}`)].flatMap((timeout) => [
      member(`public static bool TryEnter(object obj${timeout})`, 'Takes the lock if it is free in time.', enter),
      member(
        `public static void TryEnter(object obj${timeout}, ref bool lockTaken)`,
        'Takes the lock if it is free in time.',
        enter,
      ),
      member(
        `public static bool Wait(object obj${timeout})`,
        'Gives up the lock until another thread pulses it.',
        wait,
      ),
    ]),
    member('public static void Exit(object obj)', 'Gives up the lock.', (call, target: Reference | null) =>
      held(call, monitorOf(call, target)).exit(),
    ),
    member(
      'public static bool IsEntered(object obj)',
      'Whether this thread holds the lock.',
      (call, target: Reference | null) => monitorOf(call, target).isHeldByCurrentThread,
    ),
    member(
      'public static void Pulse(object obj)',
      'Wakes the thread that has waited longest.',
      (call, target: Reference | null) => held(call, monitorOf(call, target)).pulse(1),
    ),
    member('public static void PulseAll(object obj)', 'Wakes every waiting thread.', (call, target: Reference | null) =>
      held(call, monitorOf(call, target)).pulse(Infinity),
    ),
  ],
);

class LockObject extends ObjectValue {
  declare lock: ReentrantLock;
}

const tryEnter = instanceBody(({ method }, self: LockObject, args) =>
  self.lock.enter(method.parameters.length === 0 ? 0 : args.timeout(boundedMilliseconds)),
);

const scope = defineType(
  threadingNamespace,
  'public struct Scope : IDisposable',
  'Gives up the lock when it is disposed.',
  [
    hidden('private Lock held;'),
    hidden('internal Scope(Lock held) { this.held = held; }'),
    member('public void Dispose() { Lock taken = held; held = null; taken?.Exit(); }', 'Gives up the lock.'),
  ],
);

const lock = defineType(
  threadingNamespace,
  'public sealed class Lock',
  'A lock that one thread at a time can hold.',
  [
    member('public Lock()', 'Makes a free one.', ({ runtime }, self: LockObject) => {
      self.lock = new ReentrantLock(runtime);
    }),
    member(
      'public bool IsHeldByCurrentThread { get; }',
      'Whether this thread holds it.',
      (_, self: LockObject) => self.lock.isHeldByCurrentThread,
    ),
    member('public void Enter()', 'Takes it, blocking until it is free.', (_, self: LockObject) => self.lock.enter()),
    ...['', ...timeoutOverloads].map((timeout) =>
      member(`public bool TryEnter(${timeout})`, 'Takes it if it is free in time.', tryEnter),
    ),
    member('public Scope EnterScope() { Enter(); return new Scope(this); }', 'Takes it, for a `using`.'),
    member('public void Exit()', 'Gives it up.', (call, self: LockObject) =>
      held(call, self.lock, 'The calling thread does not hold the lock.').exit(),
    ),
  ],
  { allocate: (type) => new LockObject(type), nested: [scope] },
);

export const lockTypes: readonly NativeType[] = [monitor, lock];
