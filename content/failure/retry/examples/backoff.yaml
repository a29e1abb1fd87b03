output: |
  Attempt 1 failed; waiting 500 ms
  Attempt 2 failed; waiting 1000 ms
  Attempt 3 failed; waiting 2000 ms
  Van booked
