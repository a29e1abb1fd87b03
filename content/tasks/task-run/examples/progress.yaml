host: wpf
output: |
  The bar shows 1 of 3
  The bar shows 2 of 3
  The bar shows 3 of 3
  Showing clean-heron.raw
