virtualMs: 300
output: |
  Opening the window
  Reading the settings
  Settings read
  Theme: dark
