output: |
  3 prices, total 125
