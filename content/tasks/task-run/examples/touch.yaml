host: wpf
outcome: crashed
findings: [cross-thread-access, unhandled-exception]
output: Pass 1 is done
