host: wpf
output: |
  Refresh 1 starts
  Refresh 2 starts
  Refresh 1 ends
  Refresh 2 ends
