host: wpf
outcome: crashed
findings: [cross-thread-access, unhandled-exception]
output: |
  Resumed. On the pool: True
