output: |
  Order taken
    not sent: ObjectDisposedException
