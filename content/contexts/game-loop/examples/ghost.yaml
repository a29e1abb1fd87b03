host: unity
findings: [unhandled-exception]
output: |
  The ghost is destroyed
  The async method moans
