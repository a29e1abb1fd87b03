output: |
  The bank says no
  Line closed
  Caught: card declined
