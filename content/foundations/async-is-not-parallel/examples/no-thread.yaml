output: |
  200 waits are under way
  Pool threads so far: 0
  A handful of threads served them all
