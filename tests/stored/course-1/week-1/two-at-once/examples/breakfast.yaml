# "await-lab check" fails if the example ever does anything else.
virtualMs: 300
output: |
  Toast is done
  Tea is done
  Breakfast is ready
