host: wpf
output: |
  Direct call, before: UI thread
  Direct call, after: UI thread
  In Task.Run, before: pool thread
  In Task.Run, after: pool thread
  In InvokeAsync: UI thread
  The handler ends: UI thread
