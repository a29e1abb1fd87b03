host: wpf
output: |
  Book 1: Persuasion
  Book 2: Persuasion
  Handlers left: 2
