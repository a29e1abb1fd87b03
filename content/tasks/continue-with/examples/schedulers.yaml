host: wpf
output: |
  ContinueWith: pool thread
  ContinueWith, given ui: UI thread
    StartNew: UI thread
    Task.Run: pool thread
    ContinueWith: UI thread
