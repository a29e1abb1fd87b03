output: |
  Task.Delay: 1 s
  Task.Delay: 2.5 s
  PeriodicTimer: 1 s
  PeriodicTimer: 2 s
