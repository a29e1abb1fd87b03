kind: predict
title: Only the middle one lets go
ask: output
host: wpf
task: |
  A handler calls `OpenAsync`, which calls `ReadAsync` twice. Only `OpenAsync` uses `ConfigureAwait(false)`. Where does
  each line run?
choices:
  - |
    read text: pool
    read styles: pool
    opened: pool
  - |
    read text: pool
    read styles: pool
    opened: UI thread
  - |
    read text: UI thread
    read styles: pool
    opened: UI thread
  - |
    read text: UI thread
    read styles: UI thread
    opened: UI thread
hints:
  - A plain await captures the context of the thread that reaches it. Which thread reaches line 12 each time?
explanation: |
  The first call of `ReadAsync` is made on the UI thread, so its plain await captures the context and comes back there.
  Then line 6 resumes on the pool. The second call is made from there, and the very same await finds nothing to capture.
  The handler's own await, on line 1, captured the context at the start, whatever happened below it.

  So a plain `await` does not mean "on the UI thread". It means "where I was called".
