kind: code
title: The fallback that never falls back
expects: a class `Alerter` whose constructor takes a `Pager` and a `WallDisplay`, with a public method `RaiseAsync(string alert)` that can be awaited for a string
task: |
  An alert should go to the engineer's pager, and only if that fails to the display on the office wall. `RaiseAsync`
  answers with the name of the channel that delivered it, or `nobody` if both throw an `IOException`.

  Today it always answers `pager`, at once, and when the pager network is down the whole process crashes. The author
  had no choice about `async void`, they say: the interface demands it. You own the interface. Make the answer true
  and prompt, without blocking a thread.
hints:
  - "`RaiseAsync` needs to know when a channel has finished, and whether it failed. Which return type carries that?"
  - Change `IChannel` first, and let the compiler show you what else has to follow. The wall display has nothing to await, but it still has to return something.
  - Declare `Task SendAsync(string alert)`. The pager's version is `async Task`, the wall's ends with `return Task.CompletedTask;`, and the loop awaits the call inside its `try`.
