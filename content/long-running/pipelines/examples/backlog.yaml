host: wpf
output: |
  Unbounded: 8 read, 0 uploaded
  Room for 2: 8 read, 5 uploaded
