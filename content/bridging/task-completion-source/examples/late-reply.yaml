outcome: crashed
findings: [unhandled-exception]
output: |
  Cancelled
