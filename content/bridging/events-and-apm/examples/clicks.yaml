host: wpf
output: |
  Load paper, then click Next
  Close the lid, then click Next
  Press Start, then click Next
  Ready to print
