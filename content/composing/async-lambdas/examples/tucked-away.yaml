host: wpf
findings: [ui-freeze]
output: |
  212 photos
