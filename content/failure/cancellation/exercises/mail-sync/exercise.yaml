kind: code
title: Stop means stop
expects: a class MailSync whose constructor takes a MailServer, with a method FetchAsync(int[] ids, CancellationToken token) that returns Task<List<string>>
task: |
  This mail client downloads messages one at a time. Any that takes over a second is stopped and skipped. That part works,
  but the Stop button does nothing.

  When the caller's token is cancelled, stop the download in progress at once, and throw an `OperationCanceledException`.
  Keep the one-second limit for each message. The client runs for weeks, so leave no timer running and no source linked to
  the caller's token. Block no thread.
hints:
  - The download has two reasons to stop, but takes one token. And once it has both, what will the `catch` do with the second?
  - Make each message's source with `CreateLinkedTokenSource`, and set its limit with `CancelAfter`. Think about when it is disposed.
  - Declare the linked source with `using`, inside the loop. Add `when (!token.IsCancellationRequested)` to the `catch`.
