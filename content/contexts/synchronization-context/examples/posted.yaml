host: wpf
output: |
  Has a context: True
  The display shows 450 g
