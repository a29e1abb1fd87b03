import type { SimThread } from '../../runtime/thread';
import type { Routine } from '../../vm/routine';
import { type Call, defineEnum, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { boundedMilliseconds, instanceBody, timeoutOverloads } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { blockInTime, observed, Primitive } from './waiting';

const modes = ['Read', 'UpgradeableRead', 'Write'] as const;

type Mode = (typeof modes)[number];

const nouns: Readonly<Record<Mode, string>> = { Read: 'read', UpgradeableRead: 'upgradeable', Write: 'write' };

/** The modes that other threads must not hold. */
const conflicts: Readonly<Record<Mode, readonly Mode[]>> = {
  Read: ['Write'],
  UpgradeableRead: ['UpgradeableRead', 'Write'],
  Write: modes,
};

/** Why a thread that holds the inner mode may not take the outer one. */
const recursionFaults: Readonly<Record<Mode, Partial<Record<Mode, string>>>> = {
  Read: {
    Write: 'A read lock may not be acquired with the write lock held in this mode.',
    Read: 'Recursive read lock acquisitions not allowed in this mode.',
  },
  UpgradeableRead: {
    UpgradeableRead: 'Recursive upgradeable lock acquisitions not allowed in this mode.',
    Write:
      'Upgradeable lock may not be acquired with write lock held in this mode. Acquiring Upgradeable lock gives the ability to read along with an option to upgrade to a writer.',
    Read: 'Upgradeable lock may not be acquired with read lock held.',
  },
  Write: {
    Write: 'Recursive write lock acquisitions not allowed in this mode.',
    Read: 'Write lock may not be acquired with read lock held. This pattern is prone to deadlocks. Please ensure that read locks are released before taking a write lock. If an upgrade is necessary, use an upgrade lock in place of the read lock.',
  },
};

class ReaderWriterLockObject extends Primitive {
  isRecursive = false;
  /** For each mode, how often each thread has entered it. */
  readonly holders: Readonly<Record<Mode, Map<SimThread, number>>> = {
    Read: new Map(),
    UpgradeableRead: new Map(),
    Write: new Map(),
  };
  readonly waiting: Record<Mode, number> = { Read: 0, UpgradeableRead: 0, Write: 0 };

  heldBy(thread: SimThread): Mode[] {
    return modes.filter((mode) => this.holders[mode].has(thread));
  }

  obstacle(thread: SimThread, mode: Mode): SimThread | undefined {
    return conflicts[mode].flatMap((other) => [...this.holders[other].keys()]).find((holder) => holder !== thread);
  }

  /** A waiting writer keeps new readers out. */
  tryEnter(thread: SimThread, mode: Mode): boolean {
    const yieldsToWriter = mode !== 'Write' && this.waiting.Write > 0 && this.heldBy(thread).length === 0;
    if (yieldsToWriter || this.obstacle(thread, mode)) return false;
    this.holders[mode].set(thread, (this.holders[mode].get(thread) ?? 0) + 1);
    thread.heldLocks++;
    return true;
  }
}

function* enter(call: Call, self: ReaderWriterLockObject, mode: Mode, timeoutMs: number): Routine<boolean> {
  const { runtime, vm } = call;
  yield* self.begin(call);
  const { thread } = runtime;
  const held = self.heldBy(thread);
  const forbidden = self.isRecursive && (mode === 'Read' || held.some((other) => other !== 'Read')) ? [] : held;
  const fault = forbidden.map((other) => recursionFaults[mode][other]).findLast((message) => message !== undefined);
  if (fault) throw vm.raise('System.Threading.LockRecursionException', fault);
  if (self.tryEnter(thread, mode)) return true;
  self.waiting[mode]++;
  let isEntered = false;
  try {
    isEntered = yield* blockInTime(runtime, {
      on: self,
      call: `Enter${mode}Lock`,
      waitsFor: `the ${nouns[mode]} lock of the ReaderWriterLockSlim`,
      holder: () => self.obstacle(thread, mode),
      timeoutMs,
      until: () => self.tryEnter(thread, mode),
    });
  } finally {
    // An interrupt ends the wait too, and a writer that stayed counted would keep readers out for ever.
    self.waiting[mode]--;
    if (!isEntered) runtime.wake(self);
  }
  return isEntered;
}

function* exit({ runtime, vm }: Call, self: ReaderWriterLockObject, mode: Mode): Routine<void> {
  yield* runtime.sync(self);
  const { thread } = runtime;
  const depth = self.holders[mode].get(thread);
  if (!depth)
    throw vm.raise(
      'System.Threading.SynchronizationLockException',
      `The ${nouns[mode]} lock is being released without being held.`,
    );
  thread.heldLocks--;
  if (depth > 1) self.holders[mode].set(thread, depth - 1);
  else self.holders[mode].delete(thread);
  runtime.wake(self);
}

function* dispose({ runtime, vm }: Call, self: ReaderWriterLockObject): Routine<void> {
  yield* runtime.sync(self);
  if (modes.some((mode) => self.waiting[mode] > 0 || self.holders[mode].has(runtime.thread))) {
    throw vm.raise(
      'System.Threading.SynchronizationLockException',
      'The lock is being disposed while still being used. It either is being held by a thread and/or has active waiters waiting to acquire the lock.',
    );
  }
  self.isDisposed = true;
}

function modeMembers(mode: Mode): LibraryMember[] {
  const name = `the ${nouns[mode]} lock`;
  const entering = instanceBody((call, self: ReaderWriterLockObject, args) =>
    enter(call, self, mode, args.timeout(boundedMilliseconds)),
  );
  return [
    member(`public void Enter${mode}Lock()`, `Blocks until this thread has ${name}.`, entering),
    ...timeoutOverloads.map((timeout) =>
      member(`public bool TryEnter${mode}Lock(${timeout})`, `Takes ${name} if it is free in time.`, entering),
    ),
    member(`public void Exit${mode}Lock()`, `Gives up ${name}.`, (call: Call, self: ReaderWriterLockObject) =>
      exit(call, self, mode),
    ),
    observed(
      `bool Is${mode}LockHeld`,
      `Whether this thread has ${name}.`,
      (self: ReaderWriterLockObject, { runtime }) => self.holders[mode].has(runtime.thread),
    ),
    observed(
      `int Waiting${mode.replace('ableRead', '')}Count`,
      `How many threads wait for ${name}.`,
      (self: ReaderWriterLockObject) => self.waiting[mode],
    ),
  ];
}

export const readerWriterLockTypes: readonly NativeType[] = [
  defineEnum(threadingNamespace, 'public enum LockRecursionPolicy', 'Whether a thread may take a lock that it holds.', {
    NoRecursion: 0,
    SupportsRecursion: 1,
  }),
  defineException(
    threadingNamespace,
    'public class LockRecursionException : Exception',
    'A thread took a lock that it already held.',
    null,
  ),
  defineType(
    threadingNamespace,
    'public class ReaderWriterLockSlim : IDisposable',
    'Many readers or one writer. It belongs to a thread, so it cannot be held across an await.',
    [
      ...['', 'LockRecursionPolicy recursionPolicy'].map((parameter) =>
        member(
          `public ReaderWriterLockSlim(${parameter})`,
          'Makes one.',
          (_: Call, self: ReaderWriterLockObject, policy = 0) => {
            self.isRecursive = policy === 1;
          },
        ),
      ),
      ...modes.flatMap(modeMembers),
      observed(
        'int CurrentReadCount',
        'How many threads are reading.',
        (self: ReaderWriterLockObject) => self.holders.Read.size,
      ),
      member('public void Dispose()', 'Ends its use. Throws if this thread holds it, or any waits for it.', dispose),
    ],
    { allocate: (type) => new ReaderWriterLockObject(type) },
  ),
];
