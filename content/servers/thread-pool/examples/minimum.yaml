host: aspnetcore
output: |
  Customers who start at once: 6
