kind: code
title: One format hangs, the other throws
hosts: [wpf]
expects: the classes Exporter, LocalFormat and CloudFormat with their constructors, IFormat.EncodeAsync and Exporter.ExportAsync
task: |
  An audio editor exports from its UI thread. Local export used to hang, so somebody added a `Start`. Now cloud export
  throws, and the preview pane, which awaits `LocalFormat.EncodeAsync` directly, still hangs.

  Make both formats work, through `Exporter` and for any caller that just awaits `EncodeAsync`. Encode each track once.
  `Codec.Encode` is heavy computation: the window must stay alive, and no thread may sit blocked.
hints:
  - One format returns a cold task, and the other a hot one. Which of them breaks the promise that `IFormat` makes?
  - Testing `Status` in `Exporter` would mend one caller. Mend the method, and no caller has to know.
  - Return `Task.Run(...)` from `LocalFormat.EncodeAsync`, and delete the `Start`.
