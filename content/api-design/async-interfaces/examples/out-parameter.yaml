outcome: compile-error
diagnostics: [CS1988]
output: ""
