virtualMs: 2000
output: |
  Compressing beach.mp4
  Finished beach.mp4
  Compressing party.mp4
  Finished party.mp4
  Both started
