kind: schedule
title: Closing time
host: winforms
goal:
  outcome: deadlock
task: |
  When this till closes, it tells the scales to stop and waits until they have. The scales are careful too: they look at
  the token before they send a weight to the UI thread. Most evenings it closes cleanly.

  You decide which thread moves. Make it hang.
hints:
  - "`Send` blocks until the UI thread goes back to its queue. Once that thread is on line 11, when will that be?"
  - Let the pool thread look at the token before the UI thread cancels it.
explanation: |
  The pool thread found the token uncancelled, and went on to `Send`, which waits for the UI thread. The UI thread went
  on to `Wait`, which waits for the pool thread. The test on line 6 does not close the gap, because the token can be
  cancelled just after it.

  Either change breaks the cycle. With `Post`, the scales do not wait for the UI thread. With `await scales`, the UI
  thread goes back to its queue and runs what was sent.
