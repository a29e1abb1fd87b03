kind: code
title: Two vans for one parcel
expects: a class Pickups whose constructor takes a Courier, with a method BookAsync(string address, CancellationToken token) that returns Task<string>
task: |
  The courier has complained about this code. It floods their server, it repeats hopeless requests, and some customers have
  had two vans at the door.

  Make at most four attempts, with pauses of 300, 600 and 1,200 ms between them. Retry only a `BusyException` or a timeout.
  For anything else, or if the fourth attempt fails, let the caller have the courier's exception without delay. Each call of
  `BookAsync` must book one van at most. When the token is cancelled, stop at once with an `OperationCanceledException`.
  Block no thread.
hints:
  - Read the comment on the courier's `RequestAsync`. What does the key do, and what does a timeout look like?
  - Decide in an exception filter whether to retry. It needs the attempt's number, the exception's type and the state of the token. What it does not catch goes to the caller.
  - Make the key before the loop. Catch `when (attempt < 4 && ...)` for a `BusyException`, or for an `OperationCanceledException` while the token is not cancelled. Then `await Task.Delay(wait, token)`, and double `wait`.
