kind: code
title: The feed that drops
expects: a class Arrivals whose constructor takes an ArrivalFeed, with a method FollowAsync(CancellationToken) that returns IAsyncEnumerable<Arrival>
task: |
  A station's display follows a live feed of arrivals. A few times a day the connection drops with an `IOException`,
  and the display stays blank until someone restarts it.

  Make `FollowAsync` hide the drops. After each one, pause for 400 ms and listen again, so that the reader gets every
  arrival once, as it happens. Any other exception should reach the reader, and when the feed ends, so does your stream.
  When the reader leaves or cancels, hang up at once, even during a pause.

  The obvious repair does not compile: C# does not allow `yield return` in a `try` that has a `catch`.
hints:
  - Only one step of an `await foreach` can throw the `IOException`, and it is not the step that yields. Take the loop apart.
  - Get the enumerator yourself, with `await using`. Put only `await reader.MoveNextAsync()` in the `try`, and yield `reader.Current` after it.
  - Wrap that in an outer loop. Remember the `Id` of the last arrival that you yielded, and pass it to `ListenAsync`. Give the pause the token.
