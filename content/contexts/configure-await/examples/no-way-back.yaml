host: wpf
outcome: crashed
findings: [cross-thread-access, unhandled-exception]
output: |
  Saved, on the pool
  Uploaded, on the pool
