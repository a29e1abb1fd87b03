output: |
  Release: elsewhere
  Cancel: inside the lock
  CancelAsync: elsewhere
