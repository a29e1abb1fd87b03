virtualMs: 900
output: |
  Log: the tape is full
