output: |
  Action: 0 s
  Func<Task>: 1 s
  Action: 0 s
