output: |
  The task ran inside the lock: True
  The same as no token: True
