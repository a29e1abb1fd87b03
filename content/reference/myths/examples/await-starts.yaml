output: |
  Ordering 40 chairs
  On second thoughts, do not await it
  The chairs are on their way
