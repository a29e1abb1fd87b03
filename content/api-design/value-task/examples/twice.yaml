findings: [value-task-reused]
output: |
  Logged early
  Handled early
  Logged late
  The result of the operation was already consumed and may not be used again.
