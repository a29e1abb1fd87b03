kind: schedule
title: Overdrawn on one thread
host: wpf
goal:
  output: "Balance: -30"
task: |
  A club's accounts program pays three bills from a balance of 100, and never pays one that it cannot afford. Everything
  runs on the UI thread. Each payment is written to a log file first, and a write may be slow, or over at once.

  You are the disk. Leave the club exactly 30 overdrawn.
hints:
  - Which two bills come to 130? The third has to be refused.
  - A write that is over at once causes no pause, so that payment checks and acts in one step. A slow one leaves its check hanging.
  - Make the write for 70 slow, and the one for 60 instant.
explanation: |
  The bill for 70 passed its check and paused. The bill for 60 saw the same 100, and was paid without a pause. That left
  40, so the bill for 50 was rightly refused. Then the first call resumed, and acted on a check that was no longer true.

  With a quick disk every time, the balance ends at 30 and the tests pass. One thread protects you only between awaits.
  Subtract before the write, or hold a gate from the check to the subtraction.
