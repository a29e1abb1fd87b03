host: wpf
virtualMs: 6000
output: |2
    uploading beach.mp4
    uploading party.mp4
  In turn: 4 seconds
    uploading beach.mp4
    uploading party.mp4
  Together: 2 seconds
