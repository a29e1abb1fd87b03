outcome: compile-error
diagnostics: [CS1996]
output: ""
