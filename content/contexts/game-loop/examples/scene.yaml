host: unity
findings: [cross-thread-access]
output: |
  The horn sounds. Gate open: False
  The gate rises. Gate open: False
  The guards wait. Gate open: True
  The guards plan a route. Not the main thread!
  The guards march out. Gate open: True
