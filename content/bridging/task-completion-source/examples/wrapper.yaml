output: |
  letter: 20 g
  anvil: too heavy
    stopping the scale
  parcel: A task was canceled.
