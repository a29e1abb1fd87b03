kind: code
title: Somebody else's marks
expects: a class CardWriter whose constructor takes a Markbook, with a method WriteAsync that takes a pupil's name and gives a Card
task: |
  A school's server has one `CardWriter` for all requests. It worked for a year, until results day, when parents asked at
  the same moment and were shown the marks of other people's children.

  Each card must have its own pupil's name and marks, in the same form as now. A writer's cards are numbered 1, 2, 3 and
  so on, in any order, with no number repeated or skipped, even when a card fails. No parent should have to wait for
  another's card.
hints:
  - Nothing here calls `WhenAll`, but the server's requests overlap. Which variables do two calls of `WriteAsync` both use?
  - One of the two fields has no reason to be shared. The other has to be, and is changed on pool threads.
  - Make the `StringBuilder` a local variable. Take the number from `Interlocked.Increment`, after the last thing that can fail.
