host: wpf
virtualMs: 1000
output: |
  await: have you finished?
  await: then call this when you have
  The rest of the method runs
