kind: predict
title: No StartNew in sight
ask: order
task: |
  `InBackground` runs a job on the pool, and logs when it has finished. It uses `Task.Run`, as it should. Today it is given
  an async lambda for the first time. Put the output in order.
hints:
  - What is `T` in this call? And so what is the type of `stitching`?
  - The overload of `Task.Run` is chosen when line 15 is compiled, and all that is known there is `Func<T>`.
  - The outer task ends when the lambda returns. A sleep does not make it return, but an `await` does.
explanation: |
  `T` is `Task`. Line 15 was compiled for any `T`, so it uses the overload of `Task.Run` that does not unwrap, and gets a
  `Task<Task>`. The outer task lasts through the sleep, and ends at the `await` on line 6. The log then claims that the
  job has finished, 400 ms early. Only line 10 waits for the inner task.

  A helper that accepts jobs needs a second overload, for `Func<Task>`, just as `Task.Run` has.
