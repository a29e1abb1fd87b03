output: |
  Upload 1 failed
  Stopping
  Upload 2 ends
  Stopped
