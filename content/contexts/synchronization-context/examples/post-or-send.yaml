host: wpf
findings: [ui-freeze]
output: |
  Pool: Post has returned
  UI: free again
  UI: runs what was posted
  UI: runs what was sent
  Pool: Send has returned
