host: aspnet
output: |
  kettle: half price
  toaster: full price
