host: wpf
outcome: deadlock
findings: [deadlock]
output: "Called inside: finished"
