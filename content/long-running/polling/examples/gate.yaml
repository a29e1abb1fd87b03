host: wpf
virtualMs: 1000
output: |
  The gate opens
  The gate shuts
  The gate opens
  ALARM
