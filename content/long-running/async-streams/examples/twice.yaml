output: |
  Downloading the whole season
  2 frosts
  Downloading the whole season
  The worst was -5
