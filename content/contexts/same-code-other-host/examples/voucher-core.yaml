host: aspnetcore
findings: [data-race]
output: |
  kettle: half price
  toaster: half price
