kind: code
title: A source that never waits
expects: a class EnvironmentSource that implements ILimitSource, whose constructor takes a dictionary of variables
task: |
  An application reads its limits from several sources, most of them remote. This one reads environment variables, and
  has nothing to wait for. Since it was added, the application has crashed on some keys, and it hangs on every reload.

  Make it keep the contract that is written on `ILimitSource`, in the support code. Since it has every answer at hand,
  each task that it returns should have finished already.
hints:
  - Go through the ways out of each method, including the two lines that can throw. What does the caller hold after each?
  - A `null` is not a task, and a task made with `new Task` is never started. `int.Parse` and `ThrowIfCancellationRequested` throw from the call.
  - Mark both methods `async`, and write them as if they were synchronous. The compiler then puts the result, the exception or the cancellation into a finished task.
