host: wpf
findings: [ui-freeze]
output: |
  The method resumes
  The click is handled
