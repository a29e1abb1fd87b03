kind: predict
title: Who dives when?
ask: order
task: |
  Two swimmers race, and lane 2 is the faster. The task from `WhenAll` is made on one line and awaited on another. Put
  the output in order.
hints:
  - Find the line on which `SwimAsync` is first called. It is not the line on which its name is written.
  - "`WhenAll` goes through the query when it is called, not when it is awaited. Its array follows the order of the query."
explanation: |
  Line 3 only makes a query, so "Take your marks" comes before any dive. The call to `WhenAll` on line 6 goes through the
  query, and each `SwimAsync` runs as far as its `await`. Both swimmers are in the water before the crowd roars, although
  nothing has awaited `race` yet.

  Lane 2 touches first, but the array is in the order of the tasks, so the board shows lane 1 first. `WhenAll` cannot
  tell you who won. That is a job for [`WhenAny`](/composing/when-any-and-timeouts/).
