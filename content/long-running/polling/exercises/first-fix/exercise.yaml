kind: code
title: Where is the bus?
expects: a class BusLocator whose constructor takes a GpsReceiver, with a method WaitForFixAsync(CancellationToken) that returns Task<string>
task: |
  When a bus starts up, its ticket machine, its signs and its radio all call `WaitForFixAsync` to learn where the
  shift begins. They hear up to a second late, and by then it may be the wrong stop. If the antenna is broken, they never
  hear at all.

  Give every caller, early or late, the *first* position that the receiver reports, as soon as there is one. If the
  receiver raises `Failed` before that, they should all get its exception. A caller whose token is cancelled stops
  waiting at once, without affecting the others. While they wait, nothing should wake up to look, and no thread
  should be held.
hints:
  - The two event handlers know the exact moment of the news. What could they finish, that callers could await?
  - One `TaskCompletionSource<string>` in a field serves every caller. The receiver keeps reporting, so use the `Try` methods.
  - A token belongs to one caller, so it must not cancel the shared source. Return `source.Task.WaitAsync(token)`.
