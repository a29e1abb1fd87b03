kind: code
title: One lost chip, no results at all
# Testing a task's status is a fair way to notice a failure, and a goal checks the line that it leads to.
allow: [unobserved-exception]
expects: a class Results whose constructor takes a Timing, with a method ListAsync that takes the bib numbers and gives an array of lines
task: |
  A marathon's results page makes two requests for each runner: it finds the chip that goes with the bib number, and
  then reads that chip's time. It already uses `WhenAll`, but it is slower than any one runner's two requests, and if a
  single request fails there is no page.

  Give one line for each bib, in the order given. If either of a runner's requests throws an `HttpRequestException`,
  that line is the bib followed by `: no time`, and the other lines are unharmed. The page should take only as long as
  its slowest runner. Make no request twice, and tie up no thread.
hints:
  - When does the request for the first runner's time start? What is the only thing that it needs to wait for?
  - The code joins the tasks stage by stage. Join them runner by runner instead, with a single `WhenAll`.
  - Write an async method that makes the line for one bib, with both awaits inside a `try`. Call it for every bib, and await `Task.WhenAll` of those tasks.
