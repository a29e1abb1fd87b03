output: |
  Tile 1
  Tile 2
  429 Too Many Requests
  429 Too Many Requests
  429 Too Many Requests
