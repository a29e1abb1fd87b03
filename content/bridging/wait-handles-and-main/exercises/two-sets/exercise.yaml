kind: schedule
title: Two signals, one wake-up
goal:
  outcome: deadlock
task: |
  Two workers each set an `AutoResetEvent` when they are done, and `Main` waits on it twice. Such an event lets one
  waiter through and then shuts again. Two calls to `Set`, two calls to `WaitOne`: the books seem to balance.

  Decide which thread moves, and leave `Main` waiting for ever.
hints:
  - The event is either set or not. What does `Set` do to an event that is set already?
  - Keep the main thread away from line 6 until both workers have finished.
explanation: |
  An event is a flag, not a counter. The second `Set` found it set, and changed nothing. The first `WaitOne` then reset it,
  and the second had nothing left to wake it.

  A `SemaphoreSlim` would have counted to two. But each `Task.Run` already returns a signal of its own, which cannot be lost or
  confused with the other. Keep the two tasks, and await `Task.WhenAll`.
