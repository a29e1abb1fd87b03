host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  Opening the window
  Reading the settings
