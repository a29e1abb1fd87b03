kind: code
title: A thread for the franking machine
expects: a class `PostRoom` that implements `IDisposable`, whose constructor takes a `Func<Franker>`, with a method `FrankAsync(int grams)` that returns `Task<string>`
task: |
  A franking machine's driver works only on the thread that connected to it, and calls back only while that thread pumps its
  `MessageQueue`. This wrapper pumps at every call. That served a desktop tool, but now a web service calls it, from whichever
  thread it likes.

  - `FrankAsync` can be called from any thread, returns its task without waiting, and gives the stamp as soon as there is one.
    Calls may overlap. An exception from `Frank` goes to that caller alone.
  - Connect once. One thread may be set aside for the driver, but nothing polls, and callers' code never runs on that thread.
  - `Dispose` ends the loop. It is called when no parcel is under way.
hints:
  - Turn it inside out. Start one thread that connects and then calls `Run` on its queue. How does a parcel get to that thread?
  - Other threads need that thread's `MessageQueue` in order to `Post` to it, and it does not exist until the thread has started. A source can hand it over.
  - "`FrankAsync` awaits the queue, makes a source with `RunContinuationsAsynchronously`, and posts an action that calls `Frank` in a `try`. `Dispose` calls `Quit` on the same queue."
