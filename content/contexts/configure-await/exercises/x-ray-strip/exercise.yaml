kind: code
title: A library that calls back
hosts: [wpf, console]
expects: a class ScanLoader whose constructor takes an Archive, with a method LoadAsync(string[] ids, Action<Scan> show)
task: |
  This library loads a patient's X-rays, and hands each to the caller's `show`. Its author put `ConfigureAwait(false)` on
  every await, as one should in a library. Now a viewer freezes when a scan is cached, and crashes when it is not.

  `Decode` is 400 ms of computation, and must never run on a UI thread. If `LoadAsync` is called on a UI thread, `show`
  must be called there. Show the scans in order, each without waiting for later ones, and all before the task finishes.
  It is fine to load them one at a time. The library is also used by a console tool.
hints:
  - Two lines follow the read. One needs the context, and the other must stay off it. Can one `ConfigureAwait` serve both?
  - "`LoadAsync` calls back into its caller, so its own awaits should keep the context. Then get `Decode` off the thread in a way that works even if the read has already finished."
  - Remove `ConfigureAwait(false)` from both awaits, and decode with `await Task.Run(() => archive.Decode(data))`.
