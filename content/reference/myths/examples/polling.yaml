host: wpf
output: "Times asked: 1"
