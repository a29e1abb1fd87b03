kind: schedule
title: It works on my machine
host: wpf
goal:
  outcome: deadlock
task: |
  This code blocks the UI thread on `LoadAsync`, and one of its three awaits has no `ConfigureAwait(false)`. Yet it
  works when every read is slow, and it works when every read is instant. One customer says that it hangs.

  You are that customer's disk. Decide how fast each read is, and make the application hang.
hints:
  - An await captures a context only if it has to wait, and only the context of the thread that it is on at that moment.
  - The await on line 10 is the only one that can go back to the UI thread. After each answer, look at which thread reaches it.
  - If the first read is slow, the rest of the method runs on a pool thread, where there is no context left to capture.
explanation: |
  `ConfigureAwait(false)` takes the method off the UI thread only if its await really waits. When the first read is
  instant, the method goes straight on, and reaches line 10 still on the UI thread. If the second read is slow, its
  await captures the UI thread, which then blocks on `Result`.

  So `ConfigureAwait(false)` on the first await does not cover the later ones, and a test that passes with a fast disk
  and with a slow one proves nothing about a disk that is a little of each.
