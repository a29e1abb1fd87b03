outcome: deadlock
findings: [deadlock]
output: |
  Letter: 20 g
    log: too heavy
