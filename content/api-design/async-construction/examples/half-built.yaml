host: wpf
output: |
  At once: False
  Later: True
