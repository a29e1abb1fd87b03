kind: schedule
title: Progress that runs backwards
goal:
  output: |
    Exported
    100%
    50%
task: |
  An export that reports its progress faultlessly in a window has been moved into a console tool. A user sends in a log
  which says "Exported", then "100%", then "50%". The reports are plainly made in the right order, and before the task
  finishes.

  Decide which thread moves, and produce that log.
hints:
  - There is no context here. What does `Report` do with the handler, and does it wait for it?
  - Each report becomes a job for a pool thread of its own. Nothing makes you move those threads yet.
  - Keep moving the export, and then `Main`, until "Exported" is out. Then move the thread that is about to print 100.
explanation: |
  `Report` only queues the handler. In a window, the reports and the `await` all go through the UI thread's one queue, so
  they come out in the order in which they went in. Here each goes to the pool, where any thread may be first, and where
  two handlers can even run at once.

  Without a context, write a small class that implements `IProgress<int>` and prints in `Report` itself. It then runs on
  the working thread, in order, before the task finishes.
