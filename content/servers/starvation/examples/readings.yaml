findings: [pool-starvation]
output: |
  Work is queued: True
  The thread count is climbing: True
  Over 30,000 threads are "available": True
