virtualMs: 1000
output: |
  Both started
  Finished beach.mp4
  Finished party.mp4
  Wrote small-beach.mp4 and small-party.mp4
