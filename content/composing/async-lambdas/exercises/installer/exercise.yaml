kind: code
title: Installed in no time
expects: a class Installer with a method Add that takes a name and a lambda, which may or may not be async, and a method RunAsync that gives a string
task: |
  Other teams give this installer their steps, and you cannot change their calls to `Add`. Some steps are ordinary code,
  and lately some have been async. Now it unpacks a download that has not arrived, and says `Installed` before it is.

  `RunAsync` should run the steps in the order in which they were added, each finishing before the next begins. If one
  throws, run no more, and return `Failed at ` and its name. Nothing may start before `RunAsync`, and no thread may be
  tied up while a step waits.
hints:
  - The callers' lambdas are fine. What does `Add` turn them into? By the time `RunAsync` sees a step, is there a task to await?
  - The list has to hold delegates that return a task. But the ordinary steps must still compile, so one `Add` is not enough.
  - Store `Func<Task>`, and await each one inside the `try`. Keep an `Action` overload, which stores a lambda that calls the action and returns `Task.CompletedTask`.
