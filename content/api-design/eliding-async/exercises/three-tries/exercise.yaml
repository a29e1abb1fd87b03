kind: predict
title: Up to three tries
ask: output
task: |
  The first two attempts fail before anything has been awaited, and the third would succeed. What is printed?
choices:
  - |
    retrying: no socket
    retrying: refused
    sent
  - |
    retrying: no socket
    gave up: refused
  - |
    gave up: no socket
hints:
  - The `catch` on line 9 sees only what comes out of the call on line 8. It never looks inside a task.
  - One of the two methods that throw is marked `async`. Where does its exception go?
explanation: |
  `Send` is an ordinary method, so its exception comes out of the call, and the loop retries. `PostAsync` is async, so
  its exception goes into its task, even though it has not awaited yet. As far as line 8 can tell the call succeeded,
  and it returns that faulted task to the caller.

  So this loop retries some failures, enough to pass a careless test, and never one that comes from the network.
  `return await Send(attempt)` catches both kinds.
