outcome: crashed
findings: [unhandled-exception]
output: |
  ChargeAsync returned a task that is Faulted
