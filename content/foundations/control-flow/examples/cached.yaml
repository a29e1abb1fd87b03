host: wpf
virtualMs: 400
output: |
  Visit 1: call returned
  Visit 1: showing owl.png
  Visit 2: showing owl.png
  Visit 2: call returned
