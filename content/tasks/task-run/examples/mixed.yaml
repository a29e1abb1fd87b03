host: wpf
findings: [ui-freeze]
output: |
  Awaited directly
    encoding on the UI thread
    uploaded
  Through Task.Run
    encoding on a pool thread
    uploaded
  Both are online
