host: wpf
virtualMs: 1100
output: |
  The quick answer is here
  The slow answer is here
  The slow call returns
  The quick call returns
