outcome: compile-error
diagnostics: [CS4010]
output: ""
