output: |
  Signing in. On the pool: False
  Wrong password. On the pool: True
