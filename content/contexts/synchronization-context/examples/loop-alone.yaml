output: |
  Before the await: loop
  After the await: pool
