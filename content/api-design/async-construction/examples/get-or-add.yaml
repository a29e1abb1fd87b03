output: |
  Tasks: 2 started
  Lazy tasks: 1 started
