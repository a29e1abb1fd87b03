virtualMs: 2000
output: |
  Uploaded batch 1
  Uploaded batch 2
  Uploaded batch 3
  About 2 seconds
