host: wpf
output: |
  After Task.Yield, on the pool: False
  In Task.Run, on the pool: True
