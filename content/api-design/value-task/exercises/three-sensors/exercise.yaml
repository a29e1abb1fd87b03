kind: code
title: The greenhouse after the upgrade
expects: a class Greenhouse whose constructor takes a SensorBus, with a method DescribeAsync(int[]) that returns Task<string>
task: |
  The sensor driver's `ReadAsync` now returns a `ValueTask<int>`. `Task.WhenAll` would not take those, so somebody replaced
  it with a loop. That works on the test bench, where every reading is at hand, and throws in the greenhouse.

  `DescribeAsync` should give the same text as it does on the bench, as soon as it can. Ask each sensor once, have them all working at the same
  time, and hold no thread. A sensor that is broken gives an `IOException`, which should reach the caller, but only when every read has ended:
  the caller then resets the bus.
hints:
  - Count the uses of each `ValueTask`. `Result` is a use, and so is `await`.
  - Keeping what each `await` gives would mend that. But what does the loop do about the other reads when one throws?
  - Call `AsTask()` on each read as you start it. Then `Task.WhenAll` takes them again, and its result is an array of the readings.
