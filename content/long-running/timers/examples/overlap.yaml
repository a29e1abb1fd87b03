output: |
  Upload 1 starts
  Upload 2 starts
  Upload 1 ends
  Upload 3 starts
  Stopped
  Upload 2 ends
  Upload 3 ends
