kind: code
title: Long-running, on the wrong thread
expects: a class Observatory whose constructor takes a Catalogue, with a method WatchAsync(Station station) that returns Task
task: |
  An observatory calls `WatchAsync` for each of its stations. It wakes the station, records until the next tremor, and
  files the trace. `Record` blocks for a long time, and the vendor offers nothing else, so the author asked for a
  long-running task. Yet with six stations, two of them start late, and everything else in the process stalls.

  Keep `Record` off the pool's threads and off the caller's, so that any number of stations can record at once. Waking
  and filing should hold no thread. The task should finish once the trace is filed, and fail if `Record` throws.
hints:
  - Which lines of the lambda run on the thread that `LongRunning` made?
  - Of the three steps, only one needs a thread of its own. Give that thread a delegate with no `await` in it.
  - Make `WatchAsync` async. Await `WakeAsync`, then await a `StartNew` of `station.Record` alone with `LongRunning`, then await `FileAsync`.
