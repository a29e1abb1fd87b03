host: wpf
findings: [ui-freeze]
output: |
  Debit written in no transaction
  Credit written in no transaction
  Committing transaction 7
