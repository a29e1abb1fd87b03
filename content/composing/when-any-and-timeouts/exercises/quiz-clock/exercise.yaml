kind: predict
title: Against the clock
ask: order
task: |
  A quiz asks three questions, and the contestant needs 600 ms for each. Every answer is raced against `clock`. Put the
  output in order.
hints:
  - How many times is `Task.Delay(900)` called? When does that delay end?
  - A finished task wins every race that it enters, at once. And an answer that has lost is still on its way.
explanation: |
  There is one clock, started on line 1, so the 900 ms are for the whole quiz. Answer 1 beats it at 600 ms. Answer 2 is
  due at 1,200 ms, and loses at 900. By then the clock has finished, so question 3 is lost as soon as it is asked.

  Nothing stopped the two losers, and the contestant calls out both answers after the quiz is over. One delay outside a
  loop is a deadline for all of it. For a limit on each round, make the delay inside.
