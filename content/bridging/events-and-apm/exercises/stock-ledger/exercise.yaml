kind: code
title: Begun and never ended
expects: a class `Stockroom` whose constructor takes a `Ledger`, with a method `TakeAsync(string item, int wanted)` that returns `Task<int>`
task: |
  A warehouse's ledger has only `Begin` and `End` methods. `TakeAsync` reads the stock of an item, books out as many as it
  can, and returns that number. It ties up a pool thread for every order, and it reports goods as taken when the ledger
  refused the booking.

  Return only once the booking has gone through. Let a failure of either operation reach the caller as the ledger's own
  exception. End each operation exactly once, and neither block a thread nor poll.
hints:
  - One operation is ended too early, which blocks. The other is never ended, so nobody hears how it went.
  - "`FromAsync` takes the two methods, then the arguments of `Begin` that come before its callback, then `null`."
  - Await `Task.Factory.FromAsync(ledger.BeginCount, ledger.EndCount, item, null)`. Do the same for the booking, which has two arguments.
