kind: schedule
title: Half a transfer
goal:
  output: |
    40 leaves your savings
    Nothing is running; goodbye
task: |
  This program drops its task, but its author has thought about shutdown. The work counts itself in and out, and the
  program will not end while the count is above zero. `Volatile.Read` is a thread-safe way to read that count.

  Decide which thread moves. Make the money leave your savings, then have the program say goodbye and end before it
  arrives.
hints:
  - Once the pool thread has run line 5, the guard works. What does the count say before then?
  - Let the main thread get past line 11 first. Then move the pool thread as far as its first message, and no further.
explanation: |
  Work that is queued but has not started is not in the count. The main thread saw zero and decided to leave, and only
  then did the transfer begin. Pool threads do not keep a process alive, so it stopped between two lines, with no
  exception.

  Work has to be recorded by the code that *starts* it, before that code goes on. The task from `Task.Run` is exactly such
  a record. Keep it and await it, and the counter is not needed.
