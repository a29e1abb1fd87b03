kind: schedule
title: Saving for ever
host: console
goal:
  output: |
    Saved
    Status: saving
task: |
  An editor keeps the save that is under way in `saving`, and the save clears that variable when it is done.
  `await Task.Yield()` stands for a very quick write: it always pauses the method, and queues the continuation at once.

  In the desktop editor, this code cannot go wrong. It is now part of a command-line tool. Make it report that a finished
  save is still under way.
hints:
  - Line 3 does two things. It calls `SaveAsync`, and then it stores the task. What keeps the continuation from running between them on a UI thread?
  - Let the pool thread run to the end of `SaveAsync` before the main thread writes to `saving`.
explanation: |
  The save cleared `saving` before line 3 had set it, so a finished task stays there for good.

  On a UI thread, the continuation is a message. It cannot start until the caller's message ends, at the await on line 4.
  The code relied on that without saying so. With no context, the continuation can run as soon as it is queued, alongside
  the caller. Let the caller clear the variable after its await, or ask the task whether it `IsCompleted`.
