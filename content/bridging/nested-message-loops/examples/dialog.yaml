host: winforms
output: |
  [MessageBox] You are offline
  [MessageBox] You are offline
