import { defineType, hidden, member, type NativeType } from '../declare';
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
      for (var spinner = new SpinWait(); !condition(); spinner.SpinOnce()) {
        if (millisecondsTimeout >= 0 && Environment.TickCount64 - start >= millisecondsTimeout) return false;
      }
      return true;
    }`,
      'The same; false on timeout.',
    ),
  ],
);

const spinLock = defineType(
  threadingNamespace,
  'public struct SpinLock',
  'A lock that waits by looping. A copy is another lock.',
  [
    hidden('private int _owner'),
    hidden('private readonly bool _isAnonymous'),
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
      int thread = Environment.CurrentManagedThreadId;
      long start = Environment.TickCount64;
      var spinner = new SpinWait();
      for (int owner; (owner = Interlocked.CompareExchange(ref _owner, thread, 0)) != 0; spinner.SpinOnce()) {
        if (owner == thread && !_isAnonymous) throw new LockRecursionException("The calling thread already holds the lock.");
        if (millisecondsTimeout >= 0 && Environment.TickCount64 - start >= millisecondsTimeout) return;
      }
      lockTaken = true;
    }`,
      'Takes it if it is free in time.',
    ),
    member(
      `public void Exit() {
      if (!_isAnonymous && _owner != Environment.CurrentManagedThreadId) throw new SynchronizationLockException("The calling thread does not hold the lock.");
      Volatile.Write(ref _owner, 0);
    }`,
      'Gives it up.',
    ),
    member('public void Exit(bool useMemoryBarrier) => Exit();', 'Gives it up.'),
  ],
);

export const spinningTypes: readonly NativeType[] = [spinWait, spinLock];
