outcome: deadlock
findings: [deadlock, unobserved-exception]
output: |
  Signing in
