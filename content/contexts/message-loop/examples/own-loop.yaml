output: |
  Message 1
    Pay: charging the card
  Message 2
    Repaint
  Message 3
    Pay: paid
