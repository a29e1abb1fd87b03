outcome: crashed
findings: [unhandled-exception]
virtualMs: 500
output: |
  Booked
  Seat 14C is free
