host: wpf
output: |
  The window closes
  The handler says: stay open
