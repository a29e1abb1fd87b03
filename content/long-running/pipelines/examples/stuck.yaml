outcome: deadlock
findings: [deadlock, unobserved-exception]
output: |
  Uploading batch 1
  Uploading batch 2
