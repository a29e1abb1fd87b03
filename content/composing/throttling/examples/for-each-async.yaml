output: |
  Tile 2 is missing
  Asked for: 1, 2
