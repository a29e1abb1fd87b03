host: wpf
output: |
  After a finished task: UI thread
  After a real wait: pool thread
