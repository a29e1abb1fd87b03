kind: predict
title: Thrown before the first await
ask: outcome
task: |
  `Print` throws straight away, before it has awaited anything, and the call is inside a `try`. How does the program
  end?
hints:
  - An async method never throws at its caller, not even from its first line. Where does the exception of an `async Task` method go?
  - This method has no task.
explanation: |
  The compiler wraps the whole body of an async method, including the part before the first `await`. With `async Task`,
  the exception would go into the task. With `async void` there is no task, so it is thrown again on another thread,
  where nothing catches it. Change `void` to `Task` and await the call, and the `catch` works.
