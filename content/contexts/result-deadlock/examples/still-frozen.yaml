host: wpf
findings: [ui-freeze]
virtualMs: 600
output: |
  Theme: dark
  Font: serif
