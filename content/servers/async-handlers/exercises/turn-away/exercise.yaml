kind: code
title: The upgrade that broke search
hosts: [aspnetcore]
expects: a class SearchController whose constructor takes a SearchIndex, with a method SearchAsync(string words) that returns a Task<string>
task: |
  Since this action became properly async, the index behind it falls over in every rush. It can run three queries at once,
  and no more.

  Keep within that, and use all three. A search may wait up to a second for its turn, without tying up a thread. If its
  turn has not come by then, answer "Busy, try again" and never send its query: the customer will have gone. A search that
  gets its turn runs to its end, and if the index fails, the error still reaches the caller.

  As in any ASP.NET Core application, each request gets a new controller.
hints:
  - You need a limit that all requests share, and a wait for it that can give up.
  - "`SemaphoreSlim.WaitAsync` can take a timeout. It then gives `true` if you got a slot and `false` if you did not. Only one of those has a slot to release."
  - Add a `static readonly SemaphoreSlim` with three slots. If `await slots.WaitAsync(1000)` is false, return the busy text. Otherwise run the query in a `try`, and release in its `finally`.
