kind: code
title: How big is this folder?
expects: a class Sizer whose constructor takes a Drive, with a method MeasureAsync that takes a path and gives a number
task: |
  `MeasureAsync` adds up the megabytes in a folder of a cloud drive, and in all the folders below it. It is right and it
  is quick, but the drive has begun to insist on at most two open requests. The whole app shares one `Sizer`.

  Keep to that, however deep the folders go, and however many calls of `MeasureAsync` are under way. Do not leave a
  folder waiting while fewer than two requests are open. List each folder once, and tie up no thread. If a listing
  throws, that call should throw too, and the `Sizer` should still work afterwards.
hints:
  - Every level of the recursion, and every caller, has to share one count. Where must it be kept?
  - Suppose that a folder keeps its slot until its subfolders are measured. What do the subfolders of its subfolder wait for?
  - Keep one `SemaphoreSlim` in a field. Hold a slot only around `ListAsync`, and release it in a `finally` before you go down a level.
