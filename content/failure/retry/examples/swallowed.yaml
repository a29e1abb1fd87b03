virtualMs: 1700
output: |
  Attempt 1 failed
  Attempt 2 failed
  Attempt 3 failed
  Sorry, the courier is down
