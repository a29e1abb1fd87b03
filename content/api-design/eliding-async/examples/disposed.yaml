output: |
  Failed with TaskCanceledException
