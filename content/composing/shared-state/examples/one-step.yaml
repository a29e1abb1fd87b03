output: |
  Invoices 1 and 2, the largest for 80
