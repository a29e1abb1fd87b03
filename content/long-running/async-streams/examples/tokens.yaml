diagnostics: [CS8425]
virtualMs: 2000
output: |
  Plain: a reading, a second after the limit
  Gave up in time
