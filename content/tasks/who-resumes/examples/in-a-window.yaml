host: wpf
output: |
  Recording
  Saved
