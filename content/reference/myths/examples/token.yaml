output: |
  Page 1, cancelled: True
  Page 2, cancelled: True
  RanToCompletion
