kind: code
title: Forgotten by accident
# When a read and a write both fail, the task asks for only one of the exceptions.
allow: [unobserved-exception]
expects: a class Backup whose constructor takes a Disk and a Drive, with a method CopyAsync(string[] files) that returns Task
task: |
  To save time, this backup reads the next file while it writes the last one to tape. There is no discard in it and no
  warning. Yet every tape is one file short, and when a read fails, the tape is ejected in the middle of a write.

  Write the files in order, one at a time, and keep the reading and writing overlapped. However the method ends, it must
  first eject the tape, with no read or write still under way. If one fails, throw its exception. Block no thread.
hints:
  - A task in a variable is forgotten too, if the method can end without awaiting it. Find the two ways in which this one can.
  - One way out is the end of the loop. The other is an exception from line 10. You need an `await` that is on both paths, before `using` disposes the tape.
  - Put the loop in a `try`, with `await writing;` in its `finally`.
