host: wpf
findings: [ui-freeze]
output: |
  Status bar: received
  Invoice 7
  Status bar: received
  Invoice 8
