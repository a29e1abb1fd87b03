output: |
  await gave: approved
    IsFaulted False, IsCanceled False
    Exception: null
  await threw: line dropped
    IsFaulted True, IsCanceled False
    Exception: One or more errors occurred. (line dropped)
    InnerException: line dropped
  await threw: customer left
    IsFaulted False, IsCanceled True
    Exception: null
