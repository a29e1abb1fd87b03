kind: schedule
title: Start it if nobody has
goal:
  outcome: crashed
task: |
  A map's street index is costly, so it is kept in a cold task, and the first search that needs it starts it. The
  author knew that a task can be started only once, and took care to check.

  Two searches arrive together. Decide which thread moves, and crash the program.
hints:
  - Line 10 looks, and line 13 acts. What can happen in between?
  - Bring both threads past the `if` before you let either call `Start`.
explanation: |
  Both searches saw `Created`, so both called `Start`, and the second call threw. A task's status is old news as soon as
  you have read it.

  A cold task makes every caller share the job of starting it exactly once. A hot one asks nothing of them: with
  `Task.Run` on line 1 and no `if`, any number of searches can await it. To put off the work until its first use,
  [cache the task](/api-design/async-construction/) behind something that is made for the purpose.
