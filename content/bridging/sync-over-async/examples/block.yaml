output: |
  Wait: unexpected AggregateException
  GetResult: please free some space
