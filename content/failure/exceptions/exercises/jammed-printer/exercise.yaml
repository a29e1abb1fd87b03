kind: predict
title: A jam while you pack
ask: output
task: |
  The printer jams at 200 ms, while the main program is inside its `try`, busy with a parcel that takes 600 ms to pack.
  What is printed?
choices:
  - |
    printer off
    no label
  - |
    parcel packed
    printer off
    no label
  - |
    printer off
    parcel packed
    no label
  - |
    printer off
    parcel packed
    label stuck on
hints:
  - Does `PrintLabelAsync` need anybody to await it before it can throw, and run its `finally`?
  - At 200 ms the main program is awaiting a delay. Which task holds the exception, and on which line is that one awaited?
explanation: |
  At 200 ms the exception leaves `PrintLabelAsync`, running its `finally` on the way, and is stored in `label`. That
  interrupts nobody. The main program is awaiting a different task, so it goes on to pack the parcel.

  The exception waits 400 ms for line 6 to collect it. It does not matter that the call on line 1 is outside the `try`,
  because the `await` is inside.
