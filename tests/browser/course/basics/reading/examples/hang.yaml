host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  loading
