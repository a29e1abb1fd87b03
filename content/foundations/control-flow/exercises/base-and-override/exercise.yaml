kind: predict
title: An override that awaits late
ask: order
host: wpf
task: |
  The override calls the base method, but does not await it straight away. Put the output in order.
hints:
  - "`base.PrintAsync()` is a call like any other. How far does it get before it returns?"
  - The base method has two halves, with the delay between them. What does the override do during the delay?
explanation: |
  The base method runs as far as its `await`, so its first two lines come straight after the override's first. Then it
  returns a task, and the override changes the paper and reaches its own `await`. When the delay ends, the base method
  resumes, and sees the new paper. Only when it has finished can the override go on.
