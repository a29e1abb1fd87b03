findings: [unobserved-exception]
output: |
  After 2 s: the tape is full
