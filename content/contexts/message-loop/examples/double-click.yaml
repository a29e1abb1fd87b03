host: wpf
output: |
  Charging the card
  Charging the card
  Paid
  Paid
