output: |
  All three uploads are over
    the source for mail fires
  Shutting down
    the source for photos fires
