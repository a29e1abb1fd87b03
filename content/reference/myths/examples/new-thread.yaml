output: |
  The waits overlapped: True
  Threads that they resumed on: 1
