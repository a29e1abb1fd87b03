host: aspnet
output: |
  At the start: the request
  After a plain await: the request
  Inside Task.Run: null
  After ConfigureAwait(false): null
