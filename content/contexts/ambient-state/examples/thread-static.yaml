host: wpf
output: |
  the nurse opened chart 12
  the nurse opened chart 57
