output: |
  Ana has a ticket
  Seats left: 0
