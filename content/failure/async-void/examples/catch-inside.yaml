output: |
  Please scan PK-204 again: the server timed out
  Still running
