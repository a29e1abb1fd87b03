findings: [data-race]
output: |
  The loop saw the flag
