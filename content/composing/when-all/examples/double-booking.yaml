output: |2
    a room is booked in Porto
    a room is booked in Faro
    a room is booked in Porto
  Confirmed: Porto
    a room is booked in Faro
  Confirmed: Faro
