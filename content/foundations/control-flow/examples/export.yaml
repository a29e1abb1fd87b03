host: wpf
virtualMs: 500
output: |
  Reading Invoices
  The user opens Drafts
  Writing Drafts.zip
  Exported 12 messages
