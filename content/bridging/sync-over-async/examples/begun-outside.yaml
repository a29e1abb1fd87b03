host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  Waiting for the sign-in
