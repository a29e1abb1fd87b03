kind: predict
title: A month later
ask: output
task: |
  A colleague improves your cache, so that a request can be cancelled when its customer closes the tab. Three customers
  from one district ask for a quote, and only the first of them leaves. What is printed?
choices:
  - |
    First: cancelled
    Neighbour: 10
    Later: 10
  - |
    First: cancelled
    Neighbour: cancelled
    Later: 10
  - |
    First: cancelled
    Neighbour: cancelled
    Later: cancelled
  - |
    First: 10
    Neighbour: 10
    Later: 10
hints:
  - How many look-ups have been started at 100 ms, and with whose token?
  - A task can end in three ways. Which of them does line 21 replace?
explanation: |
  The neighbour shares the first customer's look-up, and so shares its cancellation. A cancelled task is not faulted, so
  line 21 keeps it. One closed tab has put a district out of business until the next restart.

  Work that is shared belongs to no one request, so it must not take one request's token. Start the look-up without one,
  and let each customer stop waiting with `lookUp.WaitAsync(token)`.
