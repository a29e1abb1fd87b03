import { defineType, hidden, member } from '../declare';

export const oldReaderWriterLockType = defineType(
  'System.Threading',
  'public sealed class ReaderWriterLock',
  'The forerunner of ReaderWriterLockSlim.',
  [
    hidden('private readonly ReaderWriterLockSlim _lock = new(LockRecursionPolicy.SupportsRecursion);'),
    member('public ReaderWriterLock() { }', 'Makes one.'),
    ...['Read', 'Write'].flatMap((mode) => {
      const role = mode === 'Read' ? 'Reader' : 'Writer';
      return [
        member(
          `public void Acquire${role}Lock(int millisecondsTimeout) { if (!_lock.TryEnter${mode}Lock(millisecondsTimeout)) throw new ApplicationException("The operation has timed out."); }`,
          'Blocks until it has the lock, or throws.',
        ),
        member(
          `public void Acquire${role}Lock(TimeSpan timeout) => Acquire${role}Lock((int)timeout.TotalMilliseconds);`,
          'Blocks until it has the lock, or throws.',
        ),
        member(`public void Release${role}Lock() => _lock.Exit${mode}Lock();`, 'Gives the lock up.'),
        member(`public bool Is${role}LockHeld => _lock.Is${mode}LockHeld;`, 'Whether this thread has the lock.'),
      ];
    }),
  ],
);
