output: |
  Customer 1 paid 60
  Customer 2 paid 30
