host: wpf
output: |
  Book 1: Persuasion
  Book 2: Dracula
  Book 3: no such book
  Handlers left: 0
