output: |
  Paid 10
  Paid 30
  Caught the bad amount
  ---
  Caught the bad amount
  Paid 10
  ---
