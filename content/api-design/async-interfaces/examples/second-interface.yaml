output: |
  After Discount: 90
  After Tax: 108
