kind: code
title: A second opinion on the score
# Testing a task's status is a fair way to notice a failure, and a goal checks what follows from it.
allow: [unobserved-exception]
expects: a class LiveScore whose constructor takes the main Feed and the backup Feed, with a method GetAsync that takes a match and gives a string
task: |
  A sports app reads scores from a main feed, which is free but sometimes slow, and has a backup feed that charges for
  each request. At present it gives up on the main feed after 600 ms, even when that feed is about to answer.

  Ask the backup only when the main feed has been silent for 600 ms, or as soon as it fails. Return the first good answer
  from either feed as soon as it arrives, and call off a request that is still open. A feed fails with an
  `HttpRequestException`; if both do, return `No score`. Ask each feed at most once, and tie up no thread.
hints:
  - There are two races. The first is between the main feed and a clock. Who is in the second?
  - Keep the main feed's task in a variable, so that it can run on against the backup. Remember that the first to finish may have failed.
  - Await `Task.WhenAny` of the main task and a delay. Unless the main task has succeeded, start the backup. Then take finished tasks out of a list until one succeeds, and cancel the shared token in a `finally`.
