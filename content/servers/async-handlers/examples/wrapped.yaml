host: aspnetcore
findings: [pool-starvation]
output: |
  One search: half a second
  The slowest of 24: far longer
