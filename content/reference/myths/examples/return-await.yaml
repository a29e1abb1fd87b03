outcome: crashed
findings: [unhandled-exception]
output: "With await: the default"
