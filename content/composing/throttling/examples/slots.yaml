virtualMs: 1200
output: |
  asking for 1
  asking for 2
    2 arrives
  asking for 3
    3 arrives
  asking for 4
    4 arrives
    1 arrives
