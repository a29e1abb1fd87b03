host: unity
output: |
  The ghost is destroyed
  The async method stops
