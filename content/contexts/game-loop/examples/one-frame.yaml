host: unity
output: |
  Open, after 0 frames
