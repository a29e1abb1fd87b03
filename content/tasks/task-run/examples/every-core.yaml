host: wpf
findings: [ui-freeze]
output: |
  Parallel.For held the UI thread: True
  Inside Task.Run, it held the UI thread: False
