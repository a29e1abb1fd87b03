outcome: deadlock
findings: [deadlock]
output: Resizing
