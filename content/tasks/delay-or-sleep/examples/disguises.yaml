output: |
  Sleep, in async: paused True, held the thread True
  Delay and Wait: paused True, held the thread True
  Delay, no await: paused False, held the thread False
