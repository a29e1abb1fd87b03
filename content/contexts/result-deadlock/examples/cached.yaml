host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  Theme: dark
