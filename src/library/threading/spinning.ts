import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { threadingNamespace } from '../tasks/cancellation';

const spinWait = defineType(
  threadingNamespace,
  'public struct SpinWait',
  'Waits by looping, yielding more as time passes.',
  [
    member('public int Count { get; private set; }', 'How often it has spun.'),
    member('public bool NextSpinWillYield => Count >= 10;', 'Whether the next spin gives up the processor.'),
    member('public void SpinOnce() => SpinOnce(20);', 'Spins, and after a while sleeps.'),
    member(
      `public void SpinOnce(int sleep1Threshold) {
      Thread.Sleep(sleep1Threshold >= 0 && Count >= Math.Max(sleep1Threshold, 10) ? 1 : 0);
      Count++;
    }`,
      'Spins, and after so many spins sleeps.',
    ),
    member('public void Reset() { Count = 0; }', 'Forgets its count.'),
    member(
      'public static void SpinUntil(Func<bool> condition) => SpinUntil(condition, -1);',
      'Spins until the condition holds.',
    ),
    member(
      'public static bool SpinUntil(Func<bool> condition, TimeSpan timeout) => SpinUntil(condition, (int)timeout.TotalMilliseconds);',
      'The same; false on timeout.',
    ),
    member(
      `public static bool SpinUntil(Func<bool> condition, int millisecondsTimeout) {
      ArgumentOutOfRangeException.ThrowIfLessThan(millisecondsTimeout, -1, "millisecondsTimeout");
      if (condition == null) throw new ArgumentNullException("condition");
      long start = Environment.TickCount64;
      for (; !condition(); Pause(start)) {
        if (millisecondsTimeout >= 0 && Environment.TickCount64 - start >= millisecondsTimeout) return false;
      }
      return true;
    }`,
      'The same; false on timeout.',
    ),
    hidden('internal static void Pause(long since) => Thread.Sleep(Environment.TickCount64 == since ? 0 : 1);'),
  ],
);

const spinLock = defineType(
  threadingNamespace,
  'public struct SpinLock',
  'A lock that waits by looping. A copy is another lock.',
  [
    hidden('private int _owner'),
    hidden('private readonly bool _isAnonymous'),
    // Which pool thread this is matters only if it keeps the lock beyond its work item, which the count shows.
    hidden('private static int ThreadId { get; }', ({ runtime }: Call) => runtime.thread.id),
    hidden('private static void CountHeld(int change)', ({ runtime }: Call, change: number) => {
      runtime.thread.heldLocks += change;
    }),
    member(
      'public SpinLock(bool enableThreadOwnerTracking) { _owner = 0; _isAnonymous = !enableThreadOwnerTracking; }',
      'Makes one.',
    ),
    member('public bool IsHeld => Volatile.Read(ref _owner) != 0;', 'Whether any thread has it.'),
    member('public void Enter(ref bool lockTaken) => TryEnter(-1, ref lockTaken);', 'Spins until this thread has it.'),
    member('public void TryEnter(ref bool lockTaken) => TryEnter(0, ref lockTaken);', 'Takes it if it is free.'),
    member(
      `public void TryEnter(int millisecondsTimeout, ref bool lockTaken) {
      if (lockTaken) { lockTaken = false; throw new ArgumentException("The tookLock argument must be set to false before calling this method."); }
      int thread = ThreadId;
      long start = Environment.TickCount64;
      for (int owner; (owner = Interlocked.CompareExchange(ref _owner, thread, 0)) != 0; SpinWait.Pause(start)) {
        if (owner == thread && !_isAnonymous) throw new LockRecursionException("The calling thread already holds the lock.");
        if (millisecondsTimeout >= 0 && Environment.TickCount64 - start >= millisecondsTimeout) return;
      }
      lockTaken = true;
      CountHeld(1);
    }`,
      'Takes it if it is free in time.',
    ),
    member(
      `public void Exit() {
      if (!_isAnonymous && _owner != ThreadId) throw new SynchronizationLockException("The calling thread does not hold the lock.");
      Volatile.Write(ref _owner, 0);
      CountHeld(-1);
    }`,
      'Gives it up.',
    ),
    member('public void Exit(bool useMemoryBarrier) => Exit();', 'Gives it up.'),
  ],
);

export const spinningTypes: readonly NativeType[] = [spinWait, spinLock];
