host: wpf
findings: [ui-freeze]
output: |
  Saved 1
  Saved 0
