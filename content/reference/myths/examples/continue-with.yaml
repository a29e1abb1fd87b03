host: wpf
output: |
  The title is missing
  The title arrives
