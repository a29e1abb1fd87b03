kind: predict
title: Two bays at the car wash
ask: outcome
task: |
  The car wash has two bays. Vans are too tall for it, and are turned away with an exception, which line 6 catches. How
  does the day end?
hints:
  - Keep count of the free bays after each vehicle.
  - Which lines of `WashAsync` does a van skip?
explanation: |
  Each van takes a bay on line 12 and leaves by the `throw`, so it never reaches `Release`. After the first van there is
  one bay, and the taxi notices nothing. After the second there is none, and the hatchback waits for ever.

  That is why this bug is hard to trace. The program slows down a little with each failure, and then stops, long after
  the errors were logged and forgotten. With `Release` in a `finally`, a failure costs nothing.
