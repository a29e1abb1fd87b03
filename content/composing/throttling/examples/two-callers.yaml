output: |
  The service has 4 requests open
