kind: code
title: The night shift
expects: a class NightShift whose constructor takes a DepotLink, with a method RunAsync(List<string> depots, CancellationToken token) that returns Task<List<string>>
task: |
  Every night, this job signs in and sends tomorrow's routes to the depots. Some mornings the process is found dead. On
  others, a depot has no routes and the job says that all went well. Make it do what it was meant to:

  - Upload to all the depots at the same time, and return the names of those that did not get their routes, in any order.
  - An upload that has not finished after a second is stopped, and gets one more attempt with the same limit. An upload
    that fails is not repeated.
  - If the operator cancels, stop the uploads at once and throw an `OperationCanceledException`.
  - However the job ends, it signs out first, and only after every upload has ended. It blocks no thread.
hints:
  - Take one depot at a time. Write a method that makes its attempts and says whether it got its routes. Which exception is the only one that should leave that method?
  - List the tasks that nobody awaits, and the tokens that are in the wrong place. An attempt has two reasons to stop, and signing out has none.
  - Give each attempt a linked source with `CancelAfter(1000)`. Catch its timeout with a filter and go round again, and return false for an `IOException`. Await `Task.WhenAll` over the depots in a `try`, and sign out in its `finally` with `CancellationToken.None`.
