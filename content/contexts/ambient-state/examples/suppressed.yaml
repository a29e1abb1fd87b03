output: |
  nobody sweeps the cache
  the doctor is still signed in
