output: |
  As caught: AggregateException
  Flattened: IOException, TimeoutException
