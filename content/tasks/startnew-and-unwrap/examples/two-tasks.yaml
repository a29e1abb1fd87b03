output: |
  At first: outer RanToCompletion, inner WaitingForActivation
  Later:    outer RanToCompletion, inner Faulted
  The connection was lost
