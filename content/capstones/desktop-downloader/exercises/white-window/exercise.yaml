kind: code
title: "Stage 1: The window goes white"
file: Planner.cs
hosts: [wpf]
expects: a class Planner whose constructor takes a BookServer and a Shelf, with a method FindMissingAsync(CancellationToken token) that returns a task of a list of Chapter
task: |
  "I press Download and the window stops responding. The more of the book I already have, the longer it lasts. And when
  your server was down, the whole thing crashed."

  `FindMissingAsync` must list the chapters that are not intact, in the book's order. The window must stay alive on every
  call, and no thread may be held just to wait for the server. Once the server has sent the contents, do not ask again.
  If it fails, the window expects its `IOException`, and the next call must try afresh.

  Cancel must end the call with an `OperationCanceledException`: at once while the server is being asked, and otherwise
  before another chapter is checked.
hints:
  - The timeline shows two stretches in which the UI thread is held. One is waiting and the other is working, and they have different cures.
  - Once the wait is a real await, think about the second call. The contents are there already, so which thread goes on past line 10? And if you keep a task in the field, what does it hold after a failure?
  - Await the server, with the token, and keep the array. Put the loop in `Task.Run`, and call `token.ThrowIfCancellationRequested()` each time round.
