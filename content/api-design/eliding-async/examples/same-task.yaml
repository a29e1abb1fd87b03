output: |
  Elided returns the same task: True
  Awaited returns the same task: False
