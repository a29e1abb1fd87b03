kind: code
title: "Stage 2: Half a chapter"
file: Transfer.cs
hosts: [wpf]
expects: a class Transfer whose constructor takes a BookServer and a Shelf, with a method SaveAsync(Chapter chapter, CancellationToken token)
task: |
  "Cancel takes ages, and afterwards a chapter breaks off in mid-sentence." "On the train it sits there for ever." "Why is
  my disk full of temporary files?"

  Only a whole chapter may be kept. However `SaveAsync` ends, by then its connection must be closed and no draft left
  behind. It must block no thread.

  Cancel must stop the reading at once, and end the call with an `OperationCanceledException`. A dropped line must end it
  with an `IOException`. So must a server that sends nothing for one second, though a chapter that keeps arriving may
  take as long as it likes.
hints:
  - List the ways out of the loop. Which of them reach `Keep`, and which should? What happens to the draft on the others?
  - A read now has two reasons to stop early, and the caller must be able to tell them apart. The second's clock starts again with every piece. Tidying up must not be stopped by either.
  - For each read, make a source linked to `token`, and call `CancelAfter(1000)`. Catch `OperationCanceledException` when `token` is not cancelled, and throw an `IOException`. Await `DiscardAsync()`, with no token, in a `finally`.
