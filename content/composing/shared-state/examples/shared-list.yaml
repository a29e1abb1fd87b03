findings: [data-race]
output: |
  2 prices
