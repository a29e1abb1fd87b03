kind: code
title: New firmware for the high street
hosts: [winforms]
expects: a class `Updater` whose constructor takes a `LampHub`, with a method `UpdateAsync(int lamp)` that returns `Task<string>`
task: |
  A council's control panel updates its street lamps through a hub whose library has grown over twenty years. An update
  flashes the lamp, restarts it and reads back its version. It was written for one lamp at a time, and now the panel starts
  several at once. One lamp was restarted halfway through its flash, and has not lit since.

  - Updates overlap, and each takes its next step as soon as its own last one has ended.
  - A lamp whose flash failed is not restarted, and the caller gets the hub's exception. A lamp that is not back within a
    second still gives a `TimeoutException`.
  - `UpdateAsync` returns its task at once. Nothing blocks or polls, and no handler is left on the hub.

  This exercise draws on the whole chapter.
hints:
  - The method waits three times, in three different styles. For each, ask who is told when it is over, and how you would hear of a failure.
  - Turn each wait into a small method that returns a task. `UpdateAsync` is then three awaits.
  - The event needs a source, a `UserState`, a look at `Error` and a `finally`. The handle needs a registered wait with a timeout. The last pair needs `FromAsync`.
