host: wpf
output: |
  Charging the card
  Paid
