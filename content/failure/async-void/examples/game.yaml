host: unity
findings: [unhandled-exception]
output: |
  The van reaches stop 1
  The van reaches stop 2
  The game is still running
