output: |
  This thread does not own the lock
