output: |
  Uploading interview.wav
  Deleting the local copy
  Uploaded
