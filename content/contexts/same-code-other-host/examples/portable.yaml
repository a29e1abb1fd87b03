host: aspnetcore
output: |
  kettle: half price
  toaster: full price
