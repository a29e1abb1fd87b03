host: wpf
virtualMs: 300
output: |
  Mill, Market, Riverside
