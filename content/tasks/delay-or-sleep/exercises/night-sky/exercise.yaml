kind: code
title: Idle cores, slow survey
hosts: [wpf]
expects: a class Survey whose constructor takes an Archive and a StarFinder, with a method CountStarsAsync(string[] frames) that returns Task<int>
task: |
  A desktop application calls `CountStarsAsync` from its UI thread. Each telescope frame is downloaded from an archive,
  and then searched for stars, which is pure computation. There is no `Thread.Sleep` in this code, yet the cores are idle
  for most of a survey.

  Return the same total, but have all the downloads under way at once, and search each frame as soon as it has arrived.
  Fetch each frame once. The window must stay alive, and no thread may sit blocked.
hints:
  - "`Count` has two slow lines. One waits and one works. Which of them deserves a pool thread?"
  - See what else `Archive` offers. If you then drop `Task.Run` altogether, which thread does the searching?
  - Make `Count` async. Await `DownloadAsync`, and then await a `Task.Run` around `finder.Search` alone. Start it for every frame before you await any.
