kind: predict
title: Down for one moment
ask: output
task: |
  The timetable server is down for the first request only. Three passengers ask, one after another. What do they see?
choices:
  - |
    1: request 1 failed
    2: 08:15
    3: 08:15
  - |
    1: request 1 failed
    2: request 1 failed
    3: request 1 failed
  - |
    1: request 1 failed
    2: request 2 failed
    3: request 3 failed
hints:
  - "`PublicationOnly` makes a `Lazy` try again when its factory throws. Does this factory throw?"
  - An async method puts its exception into its task, and returns that task as usual.
explanation: |
  As far as the `Lazy` can tell, the factory worked: it returned a task. That task is the value from then on, and each
  `await` of it throws the same exception. One bad moment lasts until the process restarts.

  No setting of `Lazy` looks inside a task. To try again, your own code has to see the failure and replace the `Lazy`.
