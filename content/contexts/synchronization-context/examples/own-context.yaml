output: |
  Before the await: loop
    Post is called
  After the await: loop
