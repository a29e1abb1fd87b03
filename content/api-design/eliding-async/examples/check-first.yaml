output: |
  No path: the call threw
  No file: the await threw
