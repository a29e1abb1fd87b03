kind: code
title: The time-lapse
hosts: [wpf]
# Testing IsFaulted is a fair way to notice the failure, and a goal checks that it is reported.
allow: [unobserved-exception]
expects: a class TimeLapse whose constructor takes a Microscope, an Encoder and a TextBlock, with a method RecordAsync(int frames, int gapMs) that returns Task
task: |
  A lab application calls `RecordAsync` from its UI thread, to film cells under a microscope. Several people have
  worked on this class, and it has never produced a film.

  It should take the frames one after another, with a pause of `gapMs` between one and the next, and show "Frame 1",
  "Frame 2" and so on as each arrives. Then it should encode them, which is heavy computation, and show "Saved " and the
  film's name. If the microscope throws an `IOException`, it should stop, encode nothing and show "Recording failed".
  Its task finishes once the last message is shown. The window must stay alive, and no thread may sit blocked.
hints:
  - For each task in the code, ask who starts it, what it stands for, and who looks at how it ended. For each line, ask which thread runs it.
  - Sort the steps into waiting, working and showing. Only one of them needs a pool thread. It may be easier to write the method afresh than to patch it.
  - In one `try`, write a loop that awaits a delay (except before the first frame), awaits the frame and sets the text. After the loop, await the encoding through `Task.Run`.
