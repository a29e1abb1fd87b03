findings: [value-task-reused]
output: |
  A value: 7 and 7
  A task: 7 and 7
  A borrowed object: throws
