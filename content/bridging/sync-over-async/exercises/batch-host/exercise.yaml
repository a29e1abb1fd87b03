kind: code
title: Macros without a window
expects: a class `MacroHost` with a static method `Run(Func<Task> macro)`
task: |
  A drawing program runs its users' macros on the UI thread. Its new batch mode has no window, so it runs each one under a
  private context. But macros raise events whose handlers are `async void`, and those now stop halfway.

  An `async void` method calls `OperationStarted` on the current context when it begins, and `OperationCompleted` when it
  ends, on whichever thread that is. Override both, so that:

  - `Run` returns as soon as the macro and all such handlers have ended. Until then they resume on the calling thread.
  - An exception from the macro or from a handler comes out of `Run` unwrapped, and the caller's context is put back.
  - A task that the macro started and did not await does not hold `Run` up. But it is never lost, whenever it resumes and
    however `Run` ends. Once the loop is over, it goes on, on the pool.
hints:
  - Count what is unfinished, and let the macro itself count as one. The loop is over when the count is 0 and the queue is empty.
  - "`CompleteAdding` ends a `foreach` over `GetConsumingEnumerable()`, once the queue is drained. After that, `Add` throws, and `base.Post` would use the pool."
  - Start the count at 1, change it with `Interlocked`, and have the macro's `ContinueWith` call `OperationCompleted`. Call `CompleteAdding` at 0, and in `Run`'s `finally`. In `Post`, catch the `InvalidOperationException` from `Add`, and call `base.Post`.
