host: wpf
findings: [ui-freeze]
virtualMs: 1400
output: |
  Layout done
    part 1 sent
    part 2 sent
    part 3 sent
  Backed up
