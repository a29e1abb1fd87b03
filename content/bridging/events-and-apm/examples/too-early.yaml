host: wpf
findings: [ui-freeze]
output: |
  Showing (nothing)
  FindCompleted: Persuasion
