diagnostics: [CS4014]
findings: [unobserved-exception]
output: |
  All changes saved
