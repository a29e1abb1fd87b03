output: |2
    uploaded one.wav
  after two awaits
    uploaded two.wav
  after Unwrap
    uploaded three.wav
  after Task.Run
