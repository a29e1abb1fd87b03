output: |
  Round 1: its own thread
  Round 2: pool thread
  Round 3: pool thread
