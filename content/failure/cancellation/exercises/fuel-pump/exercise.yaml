kind: code
title: The driver has gone
expects: a class Pump whose constructor takes a CardTerminal, with a method AuthorizeAsync(string card, CancellationToken token) that returns Task<Hold>
task: |
  Before it gives out fuel, a pump has the bank place a hold on the driver's money. The terminal's library takes no token,
  and a driver who presses Cancel stands there until the bank answers.

  On cancellation, throw an `OperationCanceledException` at once. If the token is cancelled already, do not ask the bank at
  all. A hold that arrives after a cancellation must be released as soon as it comes, and a late refusal must not be left
  unobserved. Without a cancellation, the caller gets the hold or the refusal, and a hold that you have handed over is no
  longer yours to release. Block no thread.
hints:
  - You can stop waiting for the bank, but you cannot stop the bank. Keep its task in a variable, because you are not done with it.
  - When the wait is cancelled, something must go on awaiting that task, and it cannot be `AuthorizeAsync`. That is fire and forget, so it has to catch its own exceptions.
  - Check the token, start the request, and await `request.WaitAsync(token)`. In `catch (OperationCanceledException)`, start an async helper that awaits the request in a `try` and releases the hold. Discard the helper's task, and `throw;`.
