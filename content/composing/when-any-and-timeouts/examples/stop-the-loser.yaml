output: |
  Timed out
  The purchase ended as Canceled
