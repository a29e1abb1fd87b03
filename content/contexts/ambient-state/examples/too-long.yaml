output: |
  the doctor signs out
  the doctor sweeps the cache
  the doctor sweeps the cache
