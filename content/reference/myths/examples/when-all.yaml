output: |
  Caught IOException: No paper
  The task holds 2 exceptions
