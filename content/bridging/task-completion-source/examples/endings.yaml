output: |
  WaitingForActivation -> RanToCompletion: await gives 20
  WaitingForActivation -> Faulted: await throws IOException
  WaitingForActivation -> Canceled: await throws TaskCanceledException
