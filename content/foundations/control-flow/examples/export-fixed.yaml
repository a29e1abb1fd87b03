host: wpf
output: |
  Reading Invoices
  The user opens Drafts
  Writing Invoices.zip
  Exported 12 messages
