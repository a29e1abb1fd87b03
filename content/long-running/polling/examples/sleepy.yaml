host: wpf
findings: [ui-freeze]
output: |
  Warming up
  Not yet
  Not yet
  Not yet
  Not yet
  Giving up
  The sensor is ready
