kind: code
title: A stream in name only
expects: a class TripHistory whose constructor takes a TripStore, with a method ReadAsync(string, CancellationToken) that returns IAsyncEnumerable<string>
task: |
  The app shows a travel card's last two trips, and takes as long over it as the yearly statement does. `ReadAsync`
  returns an async stream, but gets nothing from being one.

  Give out each trip as soon as its batch arrives, and fetch a batch only when the reader needs it. The store has few
  cursors, so close yours however the reading ends. A token should interrupt the store at once, whether it was passed to
  `ReadAsync` or attached with `WithCancellation`.
hints:
  - Nothing is yielded until `LoadAsync` has returned. Where would the `yield return` have to be?
  - Move the cursor's loop into the iterator. If the reader stops early, the lines after that loop never run, but a `finally` or an `await using` does.
  - Declare the cursor with `await using`, mark the token `[EnumeratorCancellation]`, and pass it to both of the store's methods.
