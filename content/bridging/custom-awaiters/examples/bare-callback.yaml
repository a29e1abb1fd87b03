outcome: crashed
findings: [unhandled-exception]
output: |
  Loading
