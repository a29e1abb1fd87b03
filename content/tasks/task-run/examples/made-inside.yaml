host: wpf
output: |
  Made outside: UI thread
  Made inside: pool thread
