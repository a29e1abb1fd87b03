host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  Loading your profile
