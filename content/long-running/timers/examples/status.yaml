output: |
  Round 1: WaitingForActivation
  Round 2: WaitingForActivation
  Afterwards: RanToCompletion
