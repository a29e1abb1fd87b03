host: aspnetcore
findings: [pool-starvation]
output: |
  Blocking: a handful at once
  Awaiting: 20 at once
