kind: schedule
title: But I checked first
goal:
  outcome: crashed
task: |
  A barcode arrives on one thread at the very moment when the timeout fires on another. The author knew that a task
  can finish only once, so each thread looks before it sets. Press Run and all is well.

  Decide which thread moves, and crash the program.
hints:
  - Looking and setting are two moves, and another thread can move in between.
  - Let both threads find the task unfinished before either of them finishes it.
explanation: |
  `IsCompleted` says how things stood a moment ago. Both threads saw an unfinished task, both went on to set it, and the
  second one threw. `TrySetResult` looks and sets in one step that no other thread can come between, so it needs
  neither the `if` nor a lock.
