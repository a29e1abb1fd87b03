kind: predict
title: Two slow probes
ask: output
task: |
  A health page gives each probe 200 ms. Both probes take 600 ms. What does it report?
choices:
  - |
    WebProbe: too slow
    DiskProbe: too slow
  - |
    WebProbe: too slow
    DiskProbe: healthy
  - |
    WebProbe: healthy
    DiskProbe: too slow
  - |
    WebProbe: healthy
    DiskProbe: healthy
hints:
  - Line 5 makes two calls, one after the other. When does the 200 ms begin?
  - "`WaitAsync` is called on the task that `RunAsync` returns. What state is the disk probe's task in by then?"
explanation: |
  `DiskProbe` spends its 600 ms inside the call, before there is a task to put a limit on. `WaitAsync` is then handed a
  task that has already succeeded. A disk that hung would hang the whole page.

  `Task.FromResult` is for answers that are quick. The return type cannot enforce that, so a caller that must survive
  other people's implementations can make the call itself on the pool: `Task.Run(probe.RunAsync).WaitAsync(...)`.
