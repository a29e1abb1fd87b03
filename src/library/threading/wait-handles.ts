import { register, type TokenValue } from '../../runtime/cancellation';
import type { TaskObject } from '../../runtime/tasks/task';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { type ArrayValue, ObjectValue, type Ref } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import {
  argumentError,
  defaultMessages,
  nonNegative,
  notSupported,
  objectDisposed,
  positive,
  required,
  unsupported,
} from '../errors';
import { type Arguments, boundedMilliseconds, instanceBody, staticBody, timeoutOverloads } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { semaphoreFull } from './semaphore-slim';
import { EventSignal, MutexSignal, SemaphoreSignal, type Signal, waitForSignals } from './signals';

const waitTimeout = 258;
const mostHandles = 64;

export class HandleObject<Kind extends Signal = Signal> extends ObjectValue {
  /** Absent once it is disposed. */
  signal: Kind | undefined;

  open(vm: Machine): Kind {
    if (!this.signal) throw objectDisposed(vm, 'Microsoft.Win32.SafeHandles.SafeWaitHandle');
    return this.signal;
  }

  *begin({ vm, runtime }: Call): Routine<Kind> {
    yield* runtime.step(this, 'read');
    const signal = this.open(vm);
    yield* runtime.sync(signal);
    return signal;
  }
}

/** A `ManualResetEvent` that shows the state of something else. */
export function handleFor(vm: Machine, signal: EventSignal): ObjectValue {
  return Object.assign(new HandleObject(vm.core.named(`${threadingNamespace}.ManualResetEvent`)), { signal });
}

/** The handle of a token or a task, which `subscribe` arranges to have set. */
function* mirror(
  call: Call,
  key: object,
  waitsFor: string,
  subscribe: (set: () => Routine<void>) => Routine<unknown>,
): Routine<ObjectValue> {
  const { vm, runtime } = call;
  const handles = vm.state(mirror, () => new WeakMap<object, ObjectValue>());
  const known = handles.get(key);
  if (known) return known;
  const signal = new EventSignal(waitsFor, false);
  const handle = handleFor(vm, signal);
  yield* subscribe(function* (): Routine<void> {
    yield* runtime.sync(signal);
    signal.change(runtime, true);
  });
  handles.set(key, handle);
  return handle;
}

function* waitOne({ vm, runtime }: Call, self: HandleObject, args: Arguments): Routine<boolean> {
  const wait = { call: 'WaitOne', timeoutMs: args.timeout(boundedMilliseconds) };
  yield* runtime.step(self, 'read');
  return (yield* waitForSignals(runtime, [self.open(vm)], wait)) >= 0;
}

function* waitSeveral({ vm, runtime, method }: Call, args: Arguments): Routine<boolean | number> {
  const handles = args.at<ArrayValue>(0).items as (HandleObject | null)[];
  if (handles.length === 0) throw argumentError(vm, 'Waithandle array may not be empty.', 'waitHandles');
  if (handles.length > mostHandles)
    throw notSupported(vm, `The number of WaitHandles must be less than or equal to ${mostHandles}.`);
  for (const handle of handles) if (handle) yield* runtime.step(handle, 'read');
  const signals = handles.map((handle, index) => required(vm, handle, `waitHandles[${index}]`).open(vm));
  const { name } = method.definition;
  const needsAll = name === 'WaitAll';
  if (needsAll && new Set(signals).size < signals.length) throw unsupported('WaitAll with the same handle twice');
  const index = yield* waitForSignals(runtime, signals, {
    call: `WaitHandle.${name}`,
    timeoutMs: args.timeout(boundedMilliseconds),
    needsAll,
  });
  if (needsAll) return index >= 0;
  return index < 0 ? waitTimeout : index;
}

const timeouts = timeoutOverloads.flatMap((timeout) => [timeout, `${timeout}, bool exitContext`]);

const waitHandle = defineType(
  threadingNamespace,
  'public abstract class WaitHandle : IDisposable',
  'Something that a thread can block on until it is signalled.',
  [
    member(`public const int WaitTimeout = ${waitTimeout};`, 'What WaitAny gives on timeout.'),
    ...['', ...timeouts].flatMap((timeout) => {
      const parameters = `WaitHandle[] waitHandles${timeout && `, ${timeout}`}`;
      return [
        member(
          `public virtual bool WaitOne(${timeout})`,
          'Blocks until it is signalled. False on timeout.',
          instanceBody(waitOne),
        ),
        member(`public static bool WaitAll(${parameters})`, 'Blocks until all are signalled.', staticBody(waitSeveral)),
        member(
          `public static int WaitAny(${parameters})`,
          'Blocks until one is signalled, and gives its index.',
          staticBody(waitSeveral),
        ),
      ];
    }),
    member('public void Dispose()', 'Ends its use.', function* ({ runtime }: Call, self: HandleObject): Routine<void> {
      yield* runtime.step(self, 'write');
      self.signal = undefined;
    }),
    member('public virtual void Close() => Dispose();', 'Ends its use.'),
    hidden('internal static WaitHandle Of(CancellationToken token)', (call: Call, token: TokenValue) =>
      mirror(call, token.source ?? token, 'the token to be cancelled', (set) => register(call.runtime, token, set)),
    ),
    hidden('internal static WaitHandle Of(Task task)', (call: Call, task: TaskObject) =>
      mirror(call, task, 'the task to finish', (set) => call.runtime.tasks.whenDone(task, set)),
    ),
    member(
      `public static bool SignalAndWait(WaitHandle toSignal, WaitHandle toWaitOn) {
      if (toSignal is Mutex mutex) mutex.ReleaseMutex(); else if (toSignal is Semaphore slots) slots.Release(); else ((EventWaitHandle)toSignal).Set();
      return toWaitOn.WaitOne();
    }`,
      'Signals one and blocks for the other.',
    ),
  ],
  { allocate: (type) => new HandleObject(type) },
);

function changeTo(isSet: boolean): (call: Call, self: HandleObject<EventSignal>) => Routine<boolean> {
  return function* (call, self) {
    (yield* self.begin(call)).change(call.runtime, isSet);
    return true;
  };
}

const events = [
  defineEnum(
    threadingNamespace,
    'public enum EventResetMode',
    'Whether an event closes after letting one thread through.',
    { AutoReset: 0, ManualReset: 1 },
  ),
  defineType(threadingNamespace, 'public class EventWaitHandle : WaitHandle', 'A gate that threads block on.', [
    member(
      'public EventWaitHandle(bool initialState, EventResetMode mode)',
      'Makes one, open or closed.',
      (_: Call, self: HandleObject, isSet: boolean, mode: number) => {
        self.signal = new EventSignal(`the ${self.type.definition.name} to be set`, isSet, mode === 0);
      },
    ),
    member('public bool Set()', 'Opens it.', changeTo(true)),
    member('public bool Reset()', 'Closes it.', changeTo(false)),
  ]),
  ...[
    ['Auto', 'A gate that lets one thread through for each Set.'],
    ['Manual', 'A gate that stays open until it is reset.'],
  ].map(([mode, doc]) =>
    defineType(threadingNamespace, `public sealed class ${mode}ResetEvent : EventWaitHandle`, doc, [
      member(
        `public ${mode}ResetEvent(bool initialState) : base(initialState, EventResetMode.${mode}Reset) { }`,
        'Makes one, open or closed.',
      ),
    ]),
  ),
];

function* releaseSemaphore(call: Call, self: HandleObject<SemaphoreSignal>, releaseCount = 1): Routine<number> {
  positive(call.vm, releaseCount, 'releaseCount');
  const signal = yield* self.begin(call);
  const previous = signal.count;
  if (previous + releaseCount > signal.maximum)
    throw call.vm.raise('System.Threading.SemaphoreFullException', semaphoreFull);
  signal.count += releaseCount;
  signal.serveWaiters(call.runtime);
  return previous;
}

const semaphore = defineType(
  threadingNamespace,
  'public sealed class Semaphore : WaitHandle',
  'Lets so many threads in at once.',
  [
    member(
      'public Semaphore(int initialCount, int maximumCount)',
      'Makes one with so many free slots.',
      ({ vm }: Call, self: HandleObject, count: number, maximum: number) => {
        if (nonNegative(vm, count, 'initialCount') > positive(vm, maximum, 'maximumCount')) {
          throw argumentError(
            vm,
            'The initial count for the semaphore must be greater than or equal to zero and less than the maximum count.',
          );
        }
        self.signal = new SemaphoreSignal(count, maximum);
      },
    ),
    member('public int Release()', 'Frees a slot, and gives the count from before.', releaseSemaphore),
    member('public int Release(int releaseCount)', 'Frees several slots.', releaseSemaphore),
  ],
);

function makeMutex(
  { vm, runtime }: Call,
  self: HandleObject,
  isOwned = false,
  name: string | null = null,
  isNew?: Ref,
): void {
  const named = vm.state(MutexSignal, () => new Map<string, MutexSignal>());
  const existing = name ? named.get(name) : undefined;
  const signal = existing ?? new MutexSignal();
  if (name) named.set(name, signal);
  if (isOwned && !existing) signal.take(runtime.thread);
  isNew?.set(!existing);
  self.signal = signal;
}

function* releaseMutex(call: Call, self: HandleObject<MutexSignal>): Routine<void> {
  const signal = yield* self.begin(call);
  if (signal.owner !== call.runtime.thread) {
    throw call.vm.raise('System.ApplicationException', defaultMessages.notLockOwner);
  }
  call.runtime.thread.heldLocks--;
  if (--signal.depth > 0) return;
  signal.owner = undefined;
  signal.serveWaiters(call.runtime);
}

const mutex = defineType(
  threadingNamespace,
  'public sealed class Mutex : WaitHandle',
  'A lock that belongs to a thread, so it cannot be held across an await.',
  [
    ...[
      '',
      'bool initiallyOwned',
      'bool initiallyOwned, string name',
      'bool initiallyOwned, string name, out bool createdNew',
    ].map((parameters) =>
      member(`public Mutex(${parameters})`, 'Makes one, or finds the one with this name.', makeMutex),
    ),
    member('public void ReleaseMutex()', 'Gives it up. Only its owner may.', releaseMutex),
  ],
);

export const waitHandleTypes: readonly NativeType[] = [
  waitHandle,
  ...events,
  semaphore,
  mutex,
  defineException(
    threadingNamespace,
    'public class AbandonedMutexException : SystemException',
    'The thread that held a mutex ended without releasing it.',
    'The wait completed due to an abandoned mutex.',
    [],
    'inner',
  ),
];
