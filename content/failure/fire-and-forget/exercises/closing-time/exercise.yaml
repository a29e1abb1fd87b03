kind: code
title: Texts lost at every restart
expects: a class Dispatch whose constructor takes a TextService and a Log, with the methods Ship(string parcel) and StopAsync(TimeSpan patience), which returns Task<bool>
task: |
  `Ship` texts the customer in the background, and must go on returning at once. The process ends as soon as `StopAsync`
  has finished. Some texts go missing at every restart, and failed ones leave no trace.

  When a text fails or times out, log one line with the parcel's number, straight away. `StopAsync` should answer `true`
  as soon as every text has finished, well or badly, or `false` if `patience` runs out first. It never throws. `Ship` is
  called from several threads at once, but not after `StopAsync`. Block no thread.
hints:
  - Run it. Which text does `StopAsync` wait for, and is that the one that finishes last?
  - You need a collection of every task under way, safe for several threads. Logging belongs in a small async method around each send, so that it does not wait for the shutdown.
  - Under a `lock`, add the task of an async method that awaits the send and catches `Exception`. In `StopAsync`, await `Task.WhenAll` of a copy of the list, with `WaitAsync(patience)` as now.
