import { captureFlow } from '../../runtime/execution-context';
import type { Runtime } from '../../runtime/runtime';
import type { SimThread } from '../../runtime/thread';
import type { Routine } from '../../vm/routine';
import { type DelegateValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineEnum, defineType, member, type NativeType } from '../declare';
import { argumentOutOfRange, invalidOperation, required, unsupported } from '../errors';
import { boundedMilliseconds, instanceBody, millisecondsOf, staticBody, timeoutOverloads } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';

const threadStates = {
  Running: 0,
  StopRequested: 1,
  SuspendRequested: 2,
  Background: 4,
  Unstarted: 8,
  Stopped: 16,
  WaitSleepJoin: 32,
  Suspended: 64,
  AbortRequested: 128,
  Aborted: 256,
};

const priorities = { Lowest: 0, BelowNormal: 1, Normal: 2, AboveNormal: 3, Highest: 4 };

const apartmentStates = { STA: 0, MTA: 1, Unknown: 2 };

/** .NET scales a spin so that one iteration takes about this long on any processor. */
const spinIterationMs = 37e-6;

class ThreadObject extends ObjectValue {
  declare thread: SimThread;
  start: { readonly body: DelegateValue; readonly takesParameter: boolean } | undefined;
  priority = priorities.Normal;
}

export function threadObjectOf({ vm }: Runtime, thread: SimThread): ObjectValue {
  thread.object ??= Object.assign(new ThreadObject(vm.core.named('System.Threading.Thread')), { thread });
  return thread.object;
}

function construct({ runtime, vm, method }: Call, self: ThreadObject, body: DelegateValue | null): void {
  const { type } = method.parameters[0];
  const takesParameter = type.kind === 'named' && type.definition.name !== 'ThreadStart';
  self.start = { body: required(vm, body, 'start'), takesParameter };
  self.thread = runtime.threads.create('dedicated');
  self.thread.object = self;
}

function* startThread({ runtime, vm }: Call, { thread, start }: ThreadObject, parameter?: Value): Routine<void> {
  yield* runtime.step(thread, 'write');
  if (!start || thread.state !== 'unstarted') {
    throw vm.raise('System.Threading.ThreadStateException', 'Thread is running or terminated; it cannot restart.');
  }
  if (parameter !== undefined && !start.takesParameter) {
    throw invalidOperation(vm, 'The thread was created with a ThreadStart delegate that does not accept a parameter.');
  }
  thread.flow = captureFlow(runtime);
  const { body, takesParameter } = start;
  runtime.threads.start(thread, takesParameter ? vm.invoke(body, parameter ?? null) : vm.invoke(body));
}

const join = instanceBody(({ runtime, vm }, { thread }: ThreadObject, args) => {
  const message = 'Number must be either non-negative and less than or equal to Int32.MaxValue or -1.';
  const timeoutMs = args.timeout((_, value, name) =>
    typeof value === 'bigint' ? boundedMilliseconds(vm, value, name) : millisecondsOf(vm, value, name, message),
  );
  if (thread.state === 'unstarted')
    throw vm.raise('System.Threading.ThreadStateException', 'Thread has not been started.');
  return runtime.threads.join(thread, timeoutMs);
});

/** Throws if the thread has ended, and so has no state to read or set. */
function* living({ runtime, vm }: Call, { thread }: ThreadObject, what: string): Routine<SimThread> {
  if (thread !== runtime.thread) yield* runtime.step(thread, 'read');
  if (thread.state !== 'ended') return thread;
  throw vm.raise('System.Threading.ThreadStateException', `Thread is dead; ${what} cannot be accessed.`);
}

function* stateOf({ runtime }: Call, { thread }: ThreadObject): Routine<number> {
  yield* runtime.sync(thread, 'read');
  if (thread.state === 'ended') return threadStates.Stopped;
  const activity = thread.state === 'unstarted' ? threadStates.Unstarted : thread.wait ? threadStates.WaitSleepJoin : 0;
  return activity | (thread.isBackground ? threadStates.Background : 0);
}

function idOf({ runtime }: Call, { thread }: ThreadObject): number {
  if (thread.isPool) runtime.hasSeenWorker = true;
  return thread.id;
}

/** Linux has no COM, so no thread is in an apartment. The other hosts stand for Windows, where threads are. */
function apartmentOf({ runtime: { hostName } }: Call): number {
  if (hostName === 'console' || hostName === 'aspnetcore') return apartmentStates.Unknown;
  throw unsupported(`COM apartments under the ${hostName} host`);
}

function trySetApartment(call: Call, _: ThreadObject, state: number): boolean {
  if (Object.values(apartmentStates).includes(state)) return state === apartmentOf(call);
  throw argumentOutOfRange(call.vm, 'state', 'Enum value was out of legal range.');
}

const thread = defineType(
  threadingNamespace,
  'public sealed class Thread',
  'A thread of the operating system.',
  [
    ...['ThreadStart', 'ParameterizedThreadStart'].flatMap((delegate) =>
      ['', ', int maxStackSize'].map((size) =>
        member(`public Thread(${delegate} start${size})`, 'Makes one that is not started yet.', construct),
      ),
    ),
    member('public static Thread CurrentThread { get; }', 'The thread that runs this code.', ({ runtime }) =>
      threadObjectOf(runtime, runtime.thread),
    ),
    member('public int ManagedThreadId { get; }', 'A number that tells it from other threads.', idOf),
    member('public override int GetHashCode()', 'Its id.', idOf),
    member(
      'public bool IsThreadPoolThread { get; }',
      'Whether it belongs to the pool.',
      (_, self: ThreadObject) => self.thread.isPool,
    ),
    member(
      'public string Name { get; set; }',
      'A name for it, or null.',
      (_, self: ThreadObject) => self.thread.name,
      (_, self: ThreadObject, name: string | null) => {
        self.thread.name = name;
      },
    ),
    member(
      'public bool IsBackground { get; set; }',
      'Whether the process may end while it still runs.',
      function* (call, self: ThreadObject) {
        return (yield* living(call, self, 'state')).isBackground;
      },
      function* (call, self: ThreadObject, isBackground: boolean) {
        call.runtime.threads.setBackground(yield* living(call, self, 'state'), isBackground);
      },
    ),
    member(
      'public ThreadPriority Priority { get; set; }',
      'A hint for the operating system. It does not change the schedule.',
      function* (call, self: ThreadObject) {
        yield* living(call, self, 'priority');
        return self.priority;
      },
      function* (call, self: ThreadObject, priority: number) {
        yield* living(call, self, 'priority');
        if (priority < priorities.Lowest || priority > priorities.Highest)
          throw argumentOutOfRange(call.vm, null, 'Value of flags is invalid.');
        self.priority = priority;
      },
    ),
    member(
      'public bool IsAlive { get; }',
      'Whether it has started and not ended.',
      function* ({ runtime }, self: ThreadObject) {
        yield* runtime.sync(self.thread, 'read');
        return self.thread.state === 'alive';
      },
    ),
    member('public ThreadState ThreadState { get; }', 'What it is doing.', stateOf),
    ...['', 'object parameter'].map((parameter) =>
      member(`public void Start(${parameter})`, 'Starts it.', startThread),
    ),
    member(
      'public void Interrupt()',
      'Makes its present or next wait throw.',
      function* ({ runtime }, self: ThreadObject) {
        const { interruption } = self.thread;
        yield* runtime.sync(interruption);
        interruption.isPending = true;
        runtime.wake(interruption);
      },
    ),
    ...['CurrentCulture', 'CurrentUICulture'].map((name) =>
      member(
        `public CultureInfo ${name} { get => CultureInfo.${name}; set => CultureInfo.${name} = value; }`,
        'The invariant culture, which is the only one here.',
      ),
    ),
    member('public ApartmentState GetApartmentState()', '`Unknown`, as on Linux.', apartmentOf),
    member(
      'public bool TrySetApartmentState(ApartmentState state)',
      'False for `STA` and `MTA`, as on Linux.',
      trySetApartment,
    ),
    member(
      `public void SetApartmentState(ApartmentState state) {
        if (!TrySetApartmentState(state)) throw new PlatformNotSupportedException("COM Interop is not supported on this platform.");
      }`,
      'Throws for `STA` and `MTA`, as on Linux.',
    ),
    member('public void Join()', 'Blocks this thread until that one has ended.', join),
    ...timeoutOverloads.flatMap((timeout) => [
      member(`public bool Join(${timeout})`, 'The same for at most this long. False if the time ran out.', join),
      member(
        `public static void Sleep(${timeout})`,
        'Blocks this thread for a time.',
        staticBody(({ runtime }, args) => runtime.sleep(args.timeout(boundedMilliseconds))),
      ),
    ]),
    member('public static bool Yield()', 'Lets another thread have the processor.', function* ({ runtime }) {
      yield* runtime.sleep(0);
      return true;
    }),
    member(
      'public static void SpinWait(int iterations)',
      'Keeps the processor busy: about 27,000 iterations a millisecond.',
      ({ runtime }, iterations: number) => runtime.compute(Math.max(0, iterations) * spinIterationMs),
    ),
    member('public static void MemoryBarrier()', 'Keeps reads and writes from being moved across it.', (call) =>
      fence(call),
    ),
    member(
      'public void Abort() => throw new PlatformNotSupportedException("Thread abort is not supported on this platform.");',
      'Throws: .NET no longer aborts threads.',
    ),
    member(
      'public void Suspend() => throw new PlatformNotSupportedException("Thread suspend is not supported on this platform.");',
      'Throws: .NET no longer suspends threads.',
    ),
    member('public void Resume() => Suspend();', 'Throws: .NET no longer suspends threads.'),
    member('public static void ResetAbort() => CurrentThread.Abort();', 'Throws: .NET no longer aborts threads.'),
    member(
      'public static int VolatileRead(ref int address) => Volatile.Read(ref address);',
      'The old name of Volatile.Read.',
    ),
    member(
      'public static void VolatileWrite(ref int address, int value) => Volatile.Write(ref address, value);',
      'The old name of Volatile.Write.',
    ),
  ],
  { allocate: (type) => new ThreadObject(type) },
);

/** Every fence is ordered with every other. */
export function fence({ runtime }: Call): Routine<void> {
  return runtime.sync(runtime.memory);
}

export const threadTypes: readonly NativeType[] = [
  thread,
  defineType(threadingNamespace, 'public delegate void ThreadStart()', 'What a thread runs.'),
  defineType(
    threadingNamespace,
    'public delegate void ParameterizedThreadStart(object obj)',
    'What a thread runs, with an argument.',
  ),
  defineEnum(threadingNamespace, '[Flags] public enum ThreadState', 'What a thread is doing.', threadStates),
  defineEnum(
    threadingNamespace,
    'public enum ApartmentState',
    'How COM on Windows calls a thread’s objects.',
    apartmentStates,
  ),
  defineEnum(threadingNamespace, 'public enum ThreadPriority', 'How urgent a thread is.', priorities),
  defineType(threadingNamespace, 'public static class Timeout', 'The timeouts that never expire.', [
    member('public const int Infinite = -1;', 'No limit, in milliseconds.'),
    member('public static readonly TimeSpan InfiniteTimeSpan = new TimeSpan(-10000L);', 'No limit, as a TimeSpan.'),
  ]),
];
