virtualMs: 1600
output: |
  Fetching page 1
  Fetching page 2
  Fetching page 3
  Fetching page 4
    6 degrees
    4 degrees
    -2 degrees
