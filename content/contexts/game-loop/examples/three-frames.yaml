host: unity
output: |
  Frame 1
    the gate is at 1
  Frame 2
    the gate is at 2
  Frame 3
    the gate is at 3
