kind: schedule
title: Two doors, one counter
goal:
  output: Counted 2 of 4
task: |
  A museum has two doors, and two people come in by each. `Task.Run` gives each door a thread, and both threads add to
  the same variable. `Task.WhenAll` gives a task that finishes once both have. Press Run and it counts all four, as it
  will on most days.

  Now you decide which thread moves. Lose two of the visitors.
hints:
  - "`visitors++` is two moves, not one: the thread reads the variable, and later writes what it read plus one."
  - A thread that has read `visitors` does not look again before it writes. What if the other thread writes in between?
  - Let both threads read 0 before either writes, and both will write 1. That loses one visitor. Do it twice.
explanation: |
  `visitors++` reads, adds one and writes. When a second thread writes between the first one's read and its write, the
  first writes over that with a number worked out from an old value. This is a **lost update**. Nothing throws, and the
  next run may well be right.

  It was `Task.Run` that made it possible, by running the method on two threads at once. Have `WatchDoor` count in a
  variable of its own and return it, then add the two results after the `await`, and no order of moves can lose anyone.
