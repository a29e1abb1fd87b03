output: |
  A failed copy, read with Result: AggregateException
  A good copy, with an error handler: TaskCanceledException
