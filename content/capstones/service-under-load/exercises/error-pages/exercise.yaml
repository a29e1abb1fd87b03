kind: code
title: "Stage 3: quick, and failing"
file: Ledger.cs
hosts: [aspnetcore]
expects: a class Ledger whose constructor takes a Database, with a method RecordAsync(string customer, Offer offer) that returns a Task<int>
task: |
  The service is quick at last, and most of its customers now get an error page. There used to be only a few, and
  somebody proposes to undo your last repair.

  Make every quote in a rush succeed, saved once, with the reference that the database gave it. Save as many at a time as
  the database allows, never ask it for more, and hold no thread meanwhile. When it refuses a quote, that customer gets
  the error, and nobody else suffers, then or later.
hints:
  - Run it, and read the exception. Then read what `Database` and `Session`, in the support code, each say that they cannot do.
  - One session is too few, and one for every customer in the rush is too many. Those who do not fit have to wait somewhere.
  - Await a `SemaphoreSlim` with four slots. Inside a `try`, open a session with `using` and await the save. Release in the `finally`, so that the session has closed before the next one opens.
