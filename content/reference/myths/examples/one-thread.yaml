host: wpf
output: "Balance: -50"
