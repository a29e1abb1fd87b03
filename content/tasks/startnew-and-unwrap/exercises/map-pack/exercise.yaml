kind: code
title: Ready for the hills
hosts: [wpf]
expects: a class OfflineMap whose constructor takes a Renderer and a Watch, with the methods Begin(string) and FinishAsync() and the property IsBusy
task: |
  A hiking application renders a region's map, which is heavy computation, and sends it to a watch. From its UI thread
  it calls `Begin`, reads `IsBusy` for a spinner, and awaits `FinishAsync` for a message. Walkers are told "Ready", unplug
  the watch, and find no map on it. Nobody has ever seen "Transfer failed".

  `IsBusy` should be true until the transfer has ended. `FinishAsync` should then answer "Ready", or "Transfer failed" if
  the watch threw an `IOException`. The window must stay alive, and no thread may sit blocked.
hints:
  - The field's type is `Task`. What is the type of the expression that is assigned to it?
  - "`IsBusy` and `FinishAsync` both look at `job`, so `job` itself has to stand for the whole transfer. And the rendering still needs the pool."
  - Replace `Task.Factory.StartNew` with `Task.Run`, and drop the option. Leave `IsBusy` as it is.
