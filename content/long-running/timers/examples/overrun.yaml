output: |
  A round starts at 1 s
  A round starts at 3.5 s
  A round starts at 4 s
  A round starts at 5 s
