virtualMs: 500
output: |
  Seat 14C is free
  Sorry: card declined
