host: wpf
findings: [ui-freeze]
output: |
  Indexed, on a pool thread: False
  The handler gets its turn
