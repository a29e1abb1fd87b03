findings: [unobserved-exception, unfinished-work]
output: |
  Order 1 taken
    receipt 1 sent
  Order 2 taken
  Order 3 taken
