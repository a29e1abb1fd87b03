outcome: crashed
findings: [unhandled-exception]
output: |
  Printing the receipt
