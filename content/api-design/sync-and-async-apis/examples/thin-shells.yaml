output: |
  24
  24
