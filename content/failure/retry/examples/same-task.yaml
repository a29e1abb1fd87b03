output: |
  Attempt 1 failed
  Attempt 2 failed
  Attempt 3 failed
  Gave up. Requests sent: 1
