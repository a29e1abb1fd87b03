kind: code
title: The robot that could not wait
expects: a class Protocol whose constructor takes a Robot, with the methods AddHeat(int), AddSpin(int) and RunAsync()
task: |
  A technician builds a protocol step by step, checks it, and then runs it once for each batch of samples. At least, that
  is the idea. The robot starts heating and spinning while the steps are still being entered, and pressing Run does
  nothing at all.

  Adding a step must not move the robot. Each call of `RunAsync` should carry out all the steps in order, one at a
  time, and finish when the last has. If a step throws, the run stops there with that exception. Tie up no thread while
  the robot works.
hints:
  - At which moment is `robot.HeatAsync` called? What is in the list after that?
  - A cold task would wait for Run, but it could run only once, and it would not wait for an async step. What can be called again and again?
  - Keep a `List<Func<Task>>`. Add `() => robot.HeatAsync(degrees)`, and in `RunAsync` write `await step()`.
