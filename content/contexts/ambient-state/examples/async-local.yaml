host: wpf
output: |
  the doctor opened chart 12
  the nurse opened chart 57
