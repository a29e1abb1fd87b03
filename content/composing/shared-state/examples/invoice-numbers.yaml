findings: [data-race]
output: |
  Invoices 1 and 2
alternatives:
  - outcome: completed
    output: Invoices 1 and 1
