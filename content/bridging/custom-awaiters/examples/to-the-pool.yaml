host: wpf
output: |
  Reading the size from a control: UI thread
  Resizing: pool thread
  Back in the handler: UI thread
