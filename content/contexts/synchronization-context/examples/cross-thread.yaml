host: wpf
outcome: crashed
findings: [cross-thread-access, unhandled-exception]
output: |
  Has a context: False
