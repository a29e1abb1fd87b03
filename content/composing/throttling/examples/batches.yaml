virtualMs: 1700
output: |
  asking for 1
  asking for 2
    2 arrives
    1 arrives
  asking for 3
  asking for 4
    3 arrives
    4 arrives
