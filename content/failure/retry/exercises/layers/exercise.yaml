kind: predict
title: Everybody is careful
ask: output
task: |
  The team that owns the checkout retries the charge. The team that owns the page retries the checkout. The bank is
  overloaded and fails every time. How many requests does one click send it?
choices:
  - "Requests: 3"
  - "Requests: 4"
  - "Requests: 6"
  - "Requests: 9"
  - "Requests: 16"
hints:
  - How many calls does one `RetryAsync` make before the filter lets the exception out?
  - What comes out of the inner loop looks to the outer one like a first, fresh failure.
explanation: |
  Each loop makes three attempts. The inner one gives up with an `IOException`, which is just what the outer one retries,
  and every new call of `CheckOutAsync` counts from one again. Retries multiply: three layers would send 27.

  So the load on the bank is nine times higher exactly when it is overloaded. Retry in one layer, and have the others
  pass the failure on.
