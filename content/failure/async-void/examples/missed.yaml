host: wpf
output: |
  Last resort: could not record PK-204
  Scan accepted
