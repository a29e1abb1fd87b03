output: |
  Gas: 412
  Water: 96
  There is no steam dial
