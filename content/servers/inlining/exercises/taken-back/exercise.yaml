kind: schedule
title: It hangs only when the server is quiet
goal:
  outcome: deadlock
task: |
  This code changes a price, and waits for the change to be audited. It passes every load test, and hangs at night, when
  the pool has threads to spare.

  Decide which thread moves, and make it hang.
hints:
  - There is one lock, and both sides take it. For which thread is that no obstacle?
  - "`Wait` can take the audit back only if nobody has started it. Let another thread move before line 9."
explanation: |
  On a busy server nobody is free to steal the audit. `Wait` takes it back and runs it on the thread that holds the lock,
  which may enter again. On a quiet one, an idle thread steals it and blocks on line 16, while the lock's holder blocks on
  line 9.

  The code was always wrong, and inlining hid it. If the audit belongs inside the lock, call `Audit()` directly. If it does
  not, await its task after the lock.
