kind: predict
title: Read now, or keep for later
ask: output
task: |
  This iterator reads a bus's two door counters into one array, which it reuses to save memory. The stream is read in
  two ways. What is printed?
choices:
  - |
    At once: 3+1, 6+2
    Kept: 3+1, 6+2
  - |
    At once: 3+1, 6+2
    Kept: 6+2, 6+2
  - |
    At once: 6+2, 6+2
    Kept: 6+2, 6+2
  - |
    At once: 3+1, 6+2
    Kept:
hints:
  - Where is the iterator while the body of the `await foreach` runs? Can it touch the array then?
  - The second reading starts the iterator afresh. How many different arrays end up in the list?
explanation: |
  The iterator stands still at its `yield return` while the loop body runs, so the array holds the right numbers for
  exactly that long. `ToListAsync` runs the iterator again from the top, and keeps each item. Both are the same array,
  and it now holds the last stop's numbers.

  Code that reads from a port or a socket often reuses its buffer like this. Yield a copy, unless you know that no
  reader will keep an item or pass it on.
