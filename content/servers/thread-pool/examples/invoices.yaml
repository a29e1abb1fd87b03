host: aspnetcore
findings: [pool-starvation]
output: |
  Customer 1 starts at once
  Customer 2 starts at once
  Customer 3 starts at once
  Customer 4 starts at once
  Customer 5 waits, but not for an invoice to finish
  Customer 6 waits, but not for an invoice to finish
