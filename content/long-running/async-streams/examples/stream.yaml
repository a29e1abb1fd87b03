virtualMs: 800
output: |
  Fetching page 1
    6 degrees
    4 degrees
  Fetching page 2
    -2 degrees
  Closing the cursor
