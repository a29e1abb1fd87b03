kind: schedule
title: A flag and a signal
goal:
  outcome: deadlock
task: |
  A ferry's ramp used to poll `docked`. Its author has added a signal, but kept the flag, and makes the signal only if
  there is something to wait for. It works if the ferry docks first, and it works if the ramp waits first.

  Decide which thread moves, and leave the ramp waiting for ever for a ferry that has docked.
hints:
  - The ramp looks at the flag on line 11 and makes the signal on line 13. Those are separate moves.
  - What does line 7 do while `signal` is still null?
  - Let the main thread read `docked`. Then let the ferry run to its end, before the main thread writes `signal`.
explanation: |
  The ramp saw that the ferry had not docked. Before it could act on that, the ferry docked, found nobody to tell and
  finished. The ramp then began to wait for news that had already gone by. This is a **lost wake-up**. The polling loop
  would have got over it at its next look, but a signal is sent only once.

  Make the source before either side starts, and delete the flag. The task remembers that it has finished, so there is
  nothing to look at first, and no gap between looking and waiting.
