kind: code
title: Lockers for nothing
# A release that fails may be ignored without being read.
allow: [unobserved-exception]
expects: a class Booking whose constructor takes a LockerWall and a Bank, with a method BookAsync(string card) that returns Task<string>
task: |
  `BookAsync` holds a parcel locker, takes the payment, and returns the locker's number. Two complaints have come in.
  When the bank times out, the customer gets a locker without paying. And when a card is declined, the screen's
  `catch (DeclinedException)` never runs.

  If the payment does not succeed, for whatever reason, release the locker, wait for that to end, and then let the caller
  have the very exception that the bank threw. Releasing can fail too. The wall clears such holds overnight, so ignore
  that failure: the customer needs to hear about the payment. Block no thread.
hints:
  - A task can end in three ways, and this code knows two. Look too at what type `payment.Exception` has.
  - You do not need to inspect the task at all. `await` throws for both bad endings, a `catch` block may await, and `throw;` sends on what it caught.
  - Await the charge in a `try`. In its `catch`, await the release inside a second `try` with a `catch` of its own, and then `throw;`.
