host: wpf
outcome: deadlock
findings: [deadlock]
output: |
  Asking for the invoice
