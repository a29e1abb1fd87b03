host: wpf
output: |
  page is 3, copy is 1
  page is 3, copy is 2
