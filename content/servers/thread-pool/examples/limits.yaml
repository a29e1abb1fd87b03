output: |
  Cores: 4
  Minimum: 4, maximum: 32767
  Threads at the start: 0
  Threads with a minimum of 50: 0
