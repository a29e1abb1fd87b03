host: aspnetcore
outcome: crashed
findings: [unhandled-exception]
output: |
  Order 1 is stored
