host: console
outcome: completed
findings: []
diagnostics: []
output: |
  here
  there
alternatives:
  - outcome: completed
    output: |
      there
      here
