output: |
  Returns: RanToCompletion
  Throws: Canceled
  Throws, and Task.Run had no token: Faulted
