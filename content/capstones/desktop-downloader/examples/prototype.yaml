host: wpf
findings: [ui-freeze]
output: |
  3 chapters saved, and the bar is at 0
