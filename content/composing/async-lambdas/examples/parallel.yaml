outcome: crashed
findings: [unhandled-exception]
output: |
  Backup complete
