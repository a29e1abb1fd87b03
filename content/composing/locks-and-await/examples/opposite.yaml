outcome: deadlock
findings: [deadlock]
output: ""
