host: wpf
findings: [ui-freeze]
virtualMs: 1000
output: |2
    part 1 sent, says the pool
    part 2 sent, says the pool
    part 3 sent, says the pool
  Layout done
  Backed up, says the UI thread
