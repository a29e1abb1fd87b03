host: aspnetcore
findings: [pool-starvation]
output: |
  The health check takes over a second
