output: |2
    a room is booked in Faro
    a room is booked in Porto
  Confirmed: Porto
  Confirmed: Faro
