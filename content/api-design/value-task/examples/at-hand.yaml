output: |
  998 of 1000 were at hand
