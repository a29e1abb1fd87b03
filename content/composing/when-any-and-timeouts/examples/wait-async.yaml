findings: [unobserved-exception]
output: |
  Caught TimeoutException
  The purchase ended as Faulted
