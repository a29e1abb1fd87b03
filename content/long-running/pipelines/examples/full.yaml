output: |2
    19 refused
    20 refused
  Wait: the reader gets 18
  DropOldest: the reader gets 20
