virtualMs: 6000
output: |2
    asking North Air
    asking Blue Wing
  foreach: 4 seconds
    asking North Air
    asking Blue Wing
  WhenAll: 2 seconds
