kind: code
title: Both ends of a flight
hosts: [wpf]
expects: a class Recorder that is IAsyncDisposable, with a static method OpenAsync(Link, string) and a method Note(string)
task: |
  A drone's recorder collects notes during a flight, and uploads them when it is disposed. It has an async factory and
  a `DisposeAsync`, but only in name. The notes of most flights never arrive.

  - `OpenAsync` gives a recorder only when the link has signed in. If that fails, the caller gets the exception, and has no
    recorder to dispose, so the link must be closed already.
  - `DisposeAsync` uploads the notes in one batch, and then closes the link. It closes the link even if the upload fails,
    and the caller gets that exception too. A second call, after the first has ended either way, does nothing.

  Neither may block the UI thread.
hints:
  - Two tasks are thrown away. Who ought to be waiting for each?
  - Sign in inside `OpenAsync`, and call the constructor afterwards. If signing in throws, no `await using` exists yet to close the link.
  - "`OpenAsync` needs a `catch` that closes the link and rethrows. `DisposeAsync` needs a flag, and then `try { await ... } finally { link.Close(); }`."
