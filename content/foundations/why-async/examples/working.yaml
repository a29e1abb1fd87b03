host: wpf
findings: [ui-freeze]
virtualMs: 1400
output: |
  Downloading
    the spinner turns
    the spinner turns
  Sharpening
  Done
