host: aspnet
findings: [unhandled-exception]
output: |
  Order 1 is stored
  Order 2 is stored
  Order 3 is stored
  Failed requests: 1
