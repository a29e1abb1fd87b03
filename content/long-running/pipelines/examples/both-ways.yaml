output: |
  Uploaded batch 1
  Uploaded batch 2
  Caught: No device
  Uploaded batch 1
  Caught: No server
