host: aspnetcore
output: |
  Called directly: 1 busy
  Through Task.Run: 1 busy
