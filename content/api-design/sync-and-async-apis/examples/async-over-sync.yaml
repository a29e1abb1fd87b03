output: |
  6 invoices in about 1 s
