kind: schedule
title: Guarded by a lock
goal:
  output: |
    Feeding the calves
    Feeding the calves
task: |
  A common repair for overlapping ticks is a flag that says "busy". This one is only ever touched under a lock, so
  there is no data race. After a stall, two ticks arrive together, as lines 4 and 5 pretend. The second should be skipped.

  Decide which thread moves, and feed the calves twice.
hints:
  - The lock is taken once to look at the flag, and again to set it.
  - Nothing stops the other tick from taking the lock in between.
  - Let each tick get through line 11 before either of them reaches line 18.
explanation: |
  The lock protects each use of the flag, but not the decision. Both ticks found the feeder free before either had marked
  it as busy. Looking and claiming must be one step: in a single `lock`, or with `Interlocked.Exchange`, or with
  `Wait(0)` on a semaphore.

  Even then the flag only prevents overlap. You would still need to catch every exception, and to find some way of
  waiting for the last round. The loop needs no flag at all.
