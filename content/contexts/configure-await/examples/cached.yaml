host: wpf
output: |
  The first page is set in serif on the pool
  The second page is set in serif on the UI thread
