host: wpf
output: |
  Total: 100
