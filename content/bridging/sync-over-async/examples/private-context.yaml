host: wpf
findings: [ui-freeze]
output: |
  Debit written in transaction 7
  Credit written in transaction 7
  Committing transaction 7
