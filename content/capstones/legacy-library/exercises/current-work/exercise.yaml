kind: code
title: "Stage 2: the current unit of work"
file: Work.cs
hosts: [wpf]
expects: a static class Work with a property Current, and the methods Run(Action) and RunAsync(Func<Task>)
task: |
  `Work.Run` has served for years. `RunAsync` is the earlier attempt. With an operation that really waits, it reports success, saves
  part of the work or none, and later somebody finds "There is no unit of work" in a log.

  Make `RunAsync` keep the promises that `Run` keeps, without holding a thread:

  - For the whole of an operation, on whatever thread, `Current` is that operation's unit. Outside any operation it throws.
  - The unit is saved if the operation succeeds, and disposed either way. Failures reach the caller.
  - An operation started inside another, by either method, joins it. Operations that merely overlap have nothing to do with each other.

  `Run` must behave as it does now.
hints:
  - When does `Run` think that the operation is over? `RunAsync` needs a body of its own.
  - Two operations that overlap on the UI thread share that thread, and one operation may visit several. So what should `current` belong to?
  - Make the field an [`AsyncLocal<UnitOfWork>`](/contexts/ambient-state/). Write `RunAsync` as an async copy of `Run`, which awaits both the operation and `SaveAsync` inside the `using`.
