host: aspnetcore
output: |
  The slowest takes one chart's time
