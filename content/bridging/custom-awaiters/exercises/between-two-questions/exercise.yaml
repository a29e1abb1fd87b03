kind: schedule
title: Between the question and the callback
goal:
  outcome: deadlock
task: |
  `Bell` is a home-made awaitable that another thread rings. Every use of its fields is under a lock, so there is no data
  race. It works if the bell rings early, and it works if the bell rings late.

  Decide which thread moves, and make `Main` wait for ever for a bell that has rung.
hints:
  - "`await` makes two calls before it pauses, and the lock is released between them."
  - Let the main thread hear "no" from `IsCompleted`. Then ring the bell before it gets to `OnCompleted`.
explanation: |
  `IsCompleted` said no. `Ring` then found nobody to call, and `OnCompleted` stored a continuation that nothing would ever
  look at again.

  `IsCompleted` is only a short cut. `OnCompleted` has to look at `rung` again, under the lock, and queue the continuation
  itself if it is too late. A task's awaiter does just that, which is a good reason to keep a `TaskCompletionSource` in
  `Bell` and return its task's awaiter.
