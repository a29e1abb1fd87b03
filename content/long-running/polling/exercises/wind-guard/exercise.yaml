kind: code
title: Spray only when it is calm
expects: a class WindGuard with the methods Report(int) and WaitForCalmAsync(), which returns a Task
task: |
  Before each row of an orchard, every sprayer awaits `WaitForCalmAsync`. The wind gauge calls `Report` with each new
  speed. On a gusty day the sprayers stand idle through one short lull after another.

  While the latest report is calm, or there has been none, a sprayer goes straight on. Otherwise it waits for the next
  calm report, and is let go by it even if a gust follows immediately. This repeats all day. Nothing should wake up or
  hold a thread in the meantime.

  Reports come one at a time, on the gauge's thread, while sprayers ask from other threads. What a sprayer does next
  must not run inside `Report`.
hints:
  - A finished task can stand for "calm" and an unfinished one for "windy". A task cannot go back to unfinished, but a field can be given a new one.
  - Think about two windy reports in a row. If the second replaces the source, who will finish the task that the sprayers already hold?
  - Keep one source in a field, under a `lock`. A calm report calls `TrySetResult`. A windy one makes a new source, with `RunContinuationsAsynchronously`, only if the present one has finished.
