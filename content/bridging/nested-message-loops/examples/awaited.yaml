host: winforms
output: |
  tea: 240p
  jam: 185p
  bread: 185p
