host: wpf
findings: [ui-freeze]
virtualMs: 1000
output: |
  Asking for the forecast
  Tomorrow: rain
