kind: predict
title: A gate, added later
ask: output
host: wpf
task: |
  Somebody has added a semaphore to this shared core, so that two saves cannot overlap. The program runs on the UI
  thread. What has it printed by the time that it ends, or hangs?
choices:
  - |
    saved font
  - |
    saved font
    saved theme
  - |
    saved font
    saved theme
    saved zoom
  - |
    saved font
    saved zoom
    saved theme
hints:
  - Line 16 has no `if (sync)`. For each of the three saves, has that task finished when it is awaited?
  - The second save resumes on a pool thread. Where does the third one resume?
explanation: |
  The gate is free for the first save, so its `await` goes straight on and the missing branch does no harm. That is the
  case that a test would try. The second save takes the gate, and finishes on a pool thread.

  The third finds the gate taken. Its `await` really waits, so the core returns an unfinished task, and `GetResult`
  blocks the UI thread that the continuation needs. It is a deadlock. The repair is
  `if (sync) gate.Wait(); else await gate.WaitAsync().ConfigureAwait(false);`.
