host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  Reading the settings
