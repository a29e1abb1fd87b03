output: |
  Copied file 1
  You press Cancel
  Copied file 2
  Copied file 3
  Copied file 4
  Status: RanToCompletion
