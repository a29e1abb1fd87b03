kind: schedule
title: A thread-safe way to lose votes
goal:
  output: "Pizza has 1 of 3 votes"
task: |
  A lunch poll used to keep its votes in a `Dictionary`. After a data race it was given a `ConcurrentDictionary`, and the
  race has gone. Three people vote for pizza, and their requests resume together.

  Decide which thread moves, so that only one of the three votes counts.
hints:
  - How many calls to the dictionary does line 12 make?
  - Each call is safe by itself. Between a thread's read and its write, the others can do as they like.
  - Let one thread read 0, and hold it back. Run the other two to their ends, and then let the first one write.
explanation: |
  `votes[dish]++` is two calls: one gets the value, and one sets it. The dictionary makes each of them safe, and knows
  nothing of the connection between them. A thread that read 0 will write 1, however many votes have come in since. It is
  a **lost update** with no data race, so no finding warns you of it.

  The whole change has to be one call. `votes.AddOrUpdate(dish, 1, (_, count) => count + 1)` writes only if the value is
  still the one that it read, and otherwise tries again.
