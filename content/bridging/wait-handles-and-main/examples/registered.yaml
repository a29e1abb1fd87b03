output: |
  Warm within 300 ms: False
  Warm within 2 s more: True
