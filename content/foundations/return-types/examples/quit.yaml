findings: [unfinished-work]
virtualMs: 0
output: |
  Saving thesis.docx
  Goodbye
