output: |
  The task has finished
  The upload really ends
