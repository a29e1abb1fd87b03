kind: code
title: "Stage 3: Turned away by the server"
file: Batch.cs
hosts: [wpf]
expects: a class Batch whose constructor takes a Transfer, with a method RunAsync(List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token) that returns a task of a list of Chapter
task: |
  "It finishes the moment I press the button, and I only ever get three chapters." The publisher has written too, about
  the number of connections that its server has to refuse.

  Keep all three connections in use for as long as there are chapters waiting, never try for a fourth, and block no
  thread. Report each chapter to `saved` as soon as it is on the shelf. A chapter that fails must not stop the others:
  when all have ended, return the failed ones, in the book's order.

  After Cancel, start no more. End with an `OperationCanceledException`, but only when the chapters under way have tidied
  up.
hints:
  - What type does `ForEach` give that lambda, and so who waits for it? Then ask what else the `catch` catches, and in which order it runs.
  - Each chapter needs a task that you keep, and a wait for a free connection before it starts. Groups of three will not do, because one long chapter leaves two connections idle.
  - Write a method that awaits a `SemaphoreSlim(3)` with the token, saves one chapter, releases in a `finally`, and returns whether it worked. Catch only `IOException`. `Task.WhenAll` waits for every one, and gives the results in order.
