output: |
  Listening
  Connections closed
