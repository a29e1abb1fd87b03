host: wpf
virtualMs: 1000
output: |
  Asking for the forecast
    the spinner turns
    the spinner turns
    the spinner turns
  Tomorrow: rain
