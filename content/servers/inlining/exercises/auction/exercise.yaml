kind: code
title: Going twice
hosts: [aspnetcore]
expects: a class Auction with a property Highest, a method Bid(int amount) that returns a bool, and a method NextBidAsync() that returns a Task<int>
task: |
  Every member of this auction takes the lock, and still odd things happen. A watcher who awaits one bid after another
  hears the same bid twice. A robot that answers each bid with a higher one crashes. And a bidder's page hangs whenever some
  watcher is slow.

  Mend all three. A watcher promptly gets the first bid that is accepted after it asks, and by then `Highest` includes that
  bid. A bid that is not the highest so far is refused, and wakes nobody. `Bid` returns at once, whatever the watchers do
  next.
hints:
  - When a watcher resumes, which line of `Bid` is its thread on? Which two lines have not run yet?
  - Putting the lines in a better order mends two of the symptoms. For the third, the watcher's code must not run on the bidder's thread at all.
  - Create the source with `TaskCreationOptions.RunContinuationsAsynchronously`. There are two places where one is created.
