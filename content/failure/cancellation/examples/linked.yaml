output: |
  mail: uploaded
  photos: too slow, skipped
  Stopped by the user
