host: wpf
findings: [ui-freeze]
output: |
  Message A
  The method resumes
  Message B
