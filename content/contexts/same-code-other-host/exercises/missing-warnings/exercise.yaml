kind: code
title: The warnings that went missing
hosts: [console, winforms]
expects: a class ClaimsJob whose constructor takes a ClaimChecker, with a method RunAsync(string[] claims) that returns a task of string
task: |
  A clinic checks its insurance claims before it sends them. Started from a button, this code has always listed every
  warning, in order. Now it also runs at night as a console job, where warnings go missing or change places. There is no
  `Result`, no `Task.Run` and no `WhenAll` in sight.

  Make `RunAsync` return every warning in the order in which it was reported, on both hosts. It must return as soon as the
  checker has finished, and block no thread. The checker makes one report at a time.
hints:
  - Something here uses the context without an await. Where does `Progress<T>` run its handler when there is none, and who waits for that?
  - With no context, each report is a separate item for the thread pool. A lock makes the list safe, but does not make the reports arrive in order, or in time. The checker asks only for an `IProgress<string>`.
  - Write a small class that implements `IProgress<string>`, whose `Report` adds to the list there and then.
