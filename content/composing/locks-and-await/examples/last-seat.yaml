output: |
  Ana has a ticket
  Ben has a ticket
  Seats left: -1
