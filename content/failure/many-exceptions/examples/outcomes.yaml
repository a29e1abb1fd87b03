output: |
  tape: FAILED, it is full
  disk: 812 files
  branch office: FAILED, it timed out
