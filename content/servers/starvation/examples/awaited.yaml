host: aspnetcore
output: |
  The health check takes under a second
