kind: predict
title: ConfigureAwait, once
ask: outcome
host: wpf
task: |
  A colleague has added `ConfigureAwait(false)` to the method that the UI thread blocks on. How does the program end?
hints:
  - There are two awaits, and each decides for itself where to resume. Which is reached first, and on which thread?
  - "`ConfigureAwait(false)` is applied to the task that `ReadKeyAsync` returns. By then, that method has already run up to its own `await`."
explanation: |
  `ReadKeyAsync` is called on the UI thread and awaits without `ConfigureAwait(false)`, so its continuation joins the
  queue of the blocked thread. `IsLicensedAsync` would be content to resume anywhere, but the task that it is waiting
  for never finishes. One await that goes back to the context, at any depth, is enough to close the cycle.
