output: |
  The call has returned
  Connecting
    6 degrees
  MoveNextAsync threw: The line went dead
