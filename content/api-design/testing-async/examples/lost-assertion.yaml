diagnostics: [CS4014]
findings: [unobserved-exception]
output: |
  InAContinuation: passed
  NotAwaited: passed
  Awaited: failed
