kind: code
title: Every name is taken
expects: a class `SignUp` whose constructor takes an `AccountStore`, with a public method `RegisterAsync(string name)` that can be awaited for a string
task: |
  Since the account store became asynchronous, nobody has been able to sign up: every name is "taken". The code
  compiles without a warning, and a second bug is waiting behind the first.

  `RegisterAsync` should answer `That name is taken` only if it is, `Welcome, ` and the name once the account has really
  been stored, and `Please try again` if storing it throws an `IOException`. It must not block a thread, or take longer
  than the store does.
hints:
  - What is the type of `existing`? Can it ever be null?
  - Once new names get past the first test, look at the `try`. Has the account been stored when `Create` returns? Where would its exception go?
  - Await `FindAsync`. Then make `Create` return `Task` instead of `void`, and await that too, inside the `try`.
