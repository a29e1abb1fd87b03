kind: code
title: The night's fares
expects: a class FareUpload whose constructor takes a Validator and an Accounts, with a method RunAsync()
task: |
  At the depot, each bus's card validator is read out, and its fares are posted to the accounts, one at a time and in
  order. On a busy route the little computer runs out of memory. When a validator's cable is pulled, it hangs.

  Keep reading while a fare is being posted, but never hold more than six fares that have been read and not yet posted.
  If the validator fails, post what was read, and then throw its exception. If the accounts fail, stop reading at once,
  even in the middle of a fare, and throw their exception. The validator must be disconnected by the time `RunAsync` ends.
hints:
  - There are three things to tell the other stage. "Slow down", "nothing more is coming" and "I have given up".
  - Bound the channel, and count the fare in each stage's hands as well as those in between. Complete the writer in a `finally`.
  - When posting ends, cancel a token. Pass that token both to `validator.ReadAsync` and to `WriteAsync`, since the reading stage may be waiting in either.
