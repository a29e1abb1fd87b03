outcome: deadlock
findings: [deadlock]
output: |
  The old seat is given back
