host: wpf
output: |
  The chain:  No road leads to grid 41
  With await: No road leads to grid 41
