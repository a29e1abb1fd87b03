outcome: compile-error
diagnostics: [CS1061]
output: ""
