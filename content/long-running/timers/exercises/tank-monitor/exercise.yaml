kind: code
title: One probe, one question at a time
expects: a class TankMonitor whose constructor takes a LevelProbe and a Logbook, with the methods Start() and StopAsync()
task: |
  This monitor logs the level of a water tank. When the probe is slow it gets asked twice at once, when it fails the
  whole controller crashes, and lines turn up in the logbook after it has been closed.

  Begin a reading every 600 ms, counted from start to start, but never while another is under way. After a slow one,
  make up at most one of those that were missed. If the probe throws an `IOException`, log "No reading" and carry on.
  `StopAsync` should finish as soon as any reading that is under way has been logged, and none should follow. Hold no
  thread while you wait.
hints:
  - All three faults come from the timer not knowing when `MeasureAsync` has finished. Who could know?
  - Have `Start` call an async method that loops over a `PeriodicTimer`, and keep its task in a field.
  - Put the `try` inside the loop, around one reading. In `StopAsync`, dispose the timer and then await the loop's task.
