kind: predict
title: Wrapped in a task
ask: outcome
host: aspnet
task: |
  This is a request in classic ASP.NET, where a failed `async void` method should cost no more than the request. To be
  safer still, the call is inside `Task.Run`, which is awaited inside a `try`. And what the method throws is only a
  cancellation. How does the program end?
hints:
  - When does the task from `Task.Run` finish? Its delegate is over as soon as `SendReminder` returns.
  - On which thread does `SendReminder` start, and does that thread have a context?
explanation: |
  The task from `Task.Run` succeeds at once, when `SendReminder` returns at its `await`. So the outer `catch` has nothing
  to catch. The inner one is for another type, and a cancellation gets no special treatment where there is no task to
  cancel.

  That leaves the host. But the method started on a pool thread, which has no context, so the exception is thrown on the
  pool and ends the process. The `Task.Run` that was meant to contain the failure took away the one thing that did.
