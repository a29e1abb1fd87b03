kind: code
title: A harmless error with company
expects: a class Payroll whose constructor takes a Bank, with a method RunAsync(string[][] teams) that returns Task
task: |
  Payroll is safe to run twice, because the bank answers a repeated transfer with an `AlreadyPaidException`, which means
  that all is well. Last month it was run twice, it reported success, and two people were not paid.

  Make every transfer once, all at the same time, and finish when they all have, without blocking a thread. Ignore each
  `AlreadyPaidException`. If anything else went wrong, throw one `AggregateException` whose `InnerExceptions` are exactly
  those other exceptions, in any order and with no wrappers among them. Transfers are never cancelled.
hints:
  - The `catch` sees one exception. If that one is harmless, what do you know about the others?
  - Failures are lost at two awaits here, one in each method. Keeping the outer task is not enough while `PayTeamAsync` lets only one exception out.
  - Start every team's transfers in one `WhenAll` (`SelectMany` helps) and keep its task. In a `catch`, filter its `Exception.InnerExceptions`, and throw a new `AggregateException` if any are left.
