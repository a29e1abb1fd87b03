output: |
  Copied file 1
  You press Cancel
  Stopped yet? False
  Temporary files removed
  Status: Canceled
