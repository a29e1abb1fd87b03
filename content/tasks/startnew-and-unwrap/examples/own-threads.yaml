output: |
  0 of 6 used a pool thread
  Finished after 1 second
