host: wpf
output: |2
    the click is handled
  live reading 1
  live reading 2
  buffered reading 1
  buffered reading 2
    the click is handled
