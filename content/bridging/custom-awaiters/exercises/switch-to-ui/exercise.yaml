kind: code
title: Take me to the UI thread
hosts: [wpf]
expects: an extension method `SwitchTo(this Dispatcher, CancellationToken)` that returns something to await
task: |
  A team wants to write `await dispatcher.SwitchTo(token);` anywhere, and be on the UI thread from the next line on. Their
  first attempt visits the UI thread, and then its caller resumes somewhere else. Change what `SwitchTo` returns.

  - From another thread, the rest of the caller's method runs on the UI thread. No thread is blocked on the way.
  - On the UI thread, the caller goes straight on without pausing.
  - If the token has been cancelled by the time that the caller would go on, the await throws an
    `OperationCanceledException`. It does so on the UI thread, so that a `catch` can use the controls.
hints:
  - No task can do this, because the caller's own await decides where it resumes. You need to be handed the continuation.
  - Each of the three requirements belongs to one member of an awaiter. `dispatcher.CheckAccess()` says whether you are on its thread.
  - Return a struct like `ToThePool`. `IsCompleted` is `CheckAccess()`, `OnCompleted` passes the continuation to `InvokeAsync`, and `GetResult` checks the token.
