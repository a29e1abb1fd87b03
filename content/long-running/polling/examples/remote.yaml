virtualMs: 2000
output: |
  Asking again in 200 ms
  Asking again in 400 ms
  Asking again in 800 ms
  Asking again in 1600 ms
  No pressure after two seconds
