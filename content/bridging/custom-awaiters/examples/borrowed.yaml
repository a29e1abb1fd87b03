host: wpf
output: |
  Ready
