host: winforms
outcome: crashed
findings: [unhandled-exception]
output: |
  Last resort: bad scan from the UI thread
