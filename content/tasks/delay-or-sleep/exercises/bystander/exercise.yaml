kind: predict
title: The innocent alarm
ask: order
task: |
  `RingAsync` does everything right. It shares a console program, and a four-core machine, with four jobs that do not.
  Put the output in order.
hints:
  - The delay is over at 100 ms. What does line 19 need in order to run?
  - The main thread is not a pool thread, so it wakes on time. When is a pool thread next free?
explanation: |
  The timer is due at 100 ms, but the rest of `RingAsync` needs a pool thread, and all four are asleep until 450 ms. So
  the alarm rings 350 ms late. A delay promises only that you will not resume *before* its time.

  This is what makes blocking on the pool hard to track down. The code that is slow is not the code that is wrong.
