host: aspnetcore
output: |
  The slowest takes four charts' time
