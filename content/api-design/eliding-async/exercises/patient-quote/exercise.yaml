kind: code
title: The timeout that never comes
expects: a class TaxClient whose constructor takes a TaxService and a TimeSpan, with a method GetRateAsync that takes a country and a token
task: |
  This SDK method is documented to do three things, and its code seems to do them all. But when the tax service is slow
  it waits for as long as the service likes, whatever the caller's token says. No exception gives a clue.

  Make all three true, without holding a thread:

  - With no answer after `timeout`, the request is cancelled and the task fails with a `TimeoutException`.
  - If the caller cancels, the request is cancelled and the task ends as cancelled.
  - A blank country throws an `ArgumentException` from the call itself, as it does today.
hints:
  - When is `limit` disposed? A disposed source stops its timer, and no longer listens to the token that it was linked to.
  - The method has to stay open until the request ends. But if you mark it `async`, where does the `ArgumentException` go?
  - Leave the check in `GetRateAsync`. Move everything below it into an async local function that says `return await`, and return that function's task.
