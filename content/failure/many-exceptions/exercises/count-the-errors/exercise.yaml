kind: predict
title: Four vans break down
ask: output
task: |
  Two depots send out two vans each, and all four break down. The depots' methods differ by two words. How many
  breakdowns does head office see?
choices:
  - "Breakdowns on record: 1"
  - "Breakdowns on record: 2"
  - "Breakdowns on record: 3"
  - "Breakdowns on record: 4"
hints:
  - Work out how many exceptions each depot's task holds. The outer `WhenAll` collects all of those.
  - "`SouthAsync` hands over the very task that `WhenAll` made. `NorthAsync` has a task of its own, which gets whatever escapes from its body."
explanation: |
  `SouthAsync` returns the combined task itself, with both exceptions in it. In `NorthAsync`, the `await` throws one of
  its two, and that one alone is stored in the method's own task. One and two make three.

  The fourth is gone for good: not even `Flatten` can find it. So collect failures in the method that calls `WhenAll`,
  before an `await` has thinned them out.
