host: wpf
output: |
  The gate opens
  ALARM
  The gate shuts
  A latecomer hears of it too
  The gate opens
