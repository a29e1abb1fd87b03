kind: predict
title: The one underneath
ask: order
host: wpf
task: |
  Two handlers wait with nested loops, and a third awaits. The comments give the time at which each starts and at which its
  delay ends. Put the output in order.
hints:
  - Draw the stack at 600 ms. Which calls to `Pump` are on it, and which is on top?
  - An awaiting method is not on the stack at all. Any loop can run its continuation.
explanation: |
  At 600 ms the stack holds Load's loop, with Print's loop on top of it. Load's delay has ended, but Load is buried. Spell
  awaited, so it is on no stack, and Print's loop runs its continuation at 800 ms. At 1,100 ms Print returns, and only then
  Load, whose delay was the first to end.

  Had Print been waiting for something that Load does after line 13, neither would ever have returned.
