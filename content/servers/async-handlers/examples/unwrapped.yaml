host: aspnetcore
output: |
  One search: half a second
  The slowest of 24: half a second
