kind: code
title: An event that can wait for its handlers
# Asking a finished task whether it succeeded is a fair way to notice the failure.
allow: [unobserved-exception]
expects: a class Tracker with an event Delivered that accepts an async lambda with one string parameter, and a method ConfirmAsync(string parcel) that returns Task<List<string>>
task: |
  Other teams subscribe to `Delivered`, always with async lambdas such as `async parcel => await BillAsync(parcel)`. You
  cannot change their code, and when one of them throws, your process ends. But this time the event is yours.

  `ConfirmAsync` should call every handler once, even if some fail or time out. When all have finished, and no later, it
  returns the `Message` of each exception. The handlers may run in turn or together, there may be none, and no thread may
  be blocked.

  One fact will help. Calling an event that has several handlers gives you only the *last* one's return value.
  `GetInvocationList()` gives you the handlers one by one, each as a `Delegate` that you can cast.
hints:
  - The event's type is what makes those lambdas `async void`. Which delegate type would make the very same lambdas return a task?
  - With `Func<string, Task>`, `await Delivered(parcel)` starts all the handlers, but awaits only the last. You need each one's task.
  - Loop with `foreach (Func<string, Task> handler in Delivered.GetInvocationList())`, and await `handler(parcel)` in a `try` inside the loop. An event with no handlers is null.
