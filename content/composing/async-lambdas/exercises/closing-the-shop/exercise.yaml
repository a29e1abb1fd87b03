kind: predict
title: Closing the shop
ask: order
task: |
  `Chores.DoAsync` has two overloads, and each reports when its chore is done. The three calls look much alike. Put the
  output in order.
hints:
  - For each call, work out which overload it gets. Can that argument give a task?
  - Line 1 has already fixed the type of `sweep`. The lambda on line 5 has braces and no `return`.
explanation: |
  `sweep` is an `Action`, whatever is inside it, so the floor is reported done at the first pause. The lambda on line 4
  can give a task, so it gets the `Func<Task>` overload, and the till really is finished before it is reported.

  The lambda on line 5 returns nothing: its braces drop the task, and it gets the `Action` overload. The floor, begun at
  0 ms, is finished at 600 ms, and the shutters at 900 ms. A `Func<Task>` overload helps only those who hand it a task.
