host: winforms
outcome: crashed
findings: [unhandled-exception]
output: |
  tea: 240p
  Basket cleared
  jam: 185p
