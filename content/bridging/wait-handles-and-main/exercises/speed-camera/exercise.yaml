kind: code
title: The wait that takes somebody else's car
expects: a class `Roadside` whose constructor takes a `Camera`, with a method `NextPlateAsync(CancellationToken token)` that returns `Task<string>`
task: |
  A speed camera's driver signals an `AutoResetEvent` for each car. Such a signal lets exactly one waiter through. Operators
  often stop watching and start again, and each time that they do, one car goes unrecorded.

  `NextPlateAsync` should give the plate as soon as the driver signals, or at once if a signal is waiting. A cancelled
  token cancels it at once, and a cancelled call must not use up a later signal. If the token is cancelled before the call,
  leave even a waiting signal alone. Tie up no thread, and do not poll. There is only one call at a time.
hints:
  - "`WaitAsync(token)` ends your wait for the task. What is the pool thread inside that task doing afterwards?"
  - Register a wait in place of the blocked thread. Unlike that thread, a registration can be taken back.
  - Check the token. Then register with `Timeout.Infinite` and a callback that finishes a source. Await `source.Task.WaitAsync(token)` in a `try`, and unregister in its `finally`.
