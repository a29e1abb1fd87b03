kind: predict
title: Two kinds of counter
ask: output
task: |
  Old synchronous code reads a counter with `Result`. Both counters have their number 300 ms after they are asked. What is printed?
choices:
  - |
    Polled: 41
    Pushed: 42
  - |
    Polled: 41
    Pushed: InvalidOperationException
  - |
    Polled: InvalidOperationException
    Pushed: InvalidOperationException
  - |
    Polled: 0
    Pushed: 0
hints:
  - Neither `ValueTask` has finished when line 5 asks for its result. What is inside each?
  - An async method that pauses puts a task inside. A channel that has no item yet lends out an object of its own.
explanation: |
  `Polled` is an async method, so there is a task inside its `ValueTask`, and `Result` blocks on that. `Pushed` hands on the
  channel's borrowed object, which has no way to block a thread, and throws.

  Both keep to the interface, and it is the caller that is wrong. If it really must block, it has to ask for a task first:
  `ReadAsync().AsTask().GetAwaiter().GetResult()`, with [all the usual risks](/bridging/sync-over-async/).
