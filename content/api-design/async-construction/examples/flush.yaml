output: |
  using: blocked to send 6 bytes
  await using: paused to send 6 bytes
  flushed first: paused to send 6 bytes
