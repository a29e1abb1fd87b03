host: aspnet
outcome: deadlock
findings: [deadlock]
output: |
  Has a context: True
