host: wpf
output: |
  Keeping the result: 2
  Keeping the task: 1
