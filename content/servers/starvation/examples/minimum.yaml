host: aspnetcore
findings: [pool-starvation]
output: |
  An ordinary day: nobody queues
  A slow database: starved
