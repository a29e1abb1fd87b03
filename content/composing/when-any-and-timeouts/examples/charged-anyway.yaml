output: |
  Timed out. You have not been charged.
    the card is charged
