output: |
  Your seat is 14C
  Still ticking: True
  Still ticking: False
