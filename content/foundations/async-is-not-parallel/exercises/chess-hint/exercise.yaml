kind: code
title: Async all over, and frozen anyway
hosts: [wpf]
expects: a class `HintWindow` whose constructor takes a `ChessEngine`, with the public controls `Position`, `Hint` and `Advice`
task: |
  The Hint button scores three candidate moves and recommends the best. Each score is 400 ms of pure computation. The
  code is `async` from top to bottom, and the window still freezes for 1.2 seconds.

  Keep the window alive, and show the advice within half a second. The machine has four cores, `Score` is safe to call
  from several threads at once, and no two moves get the same score. No thread should sit blocked while others compute.
hints:
  - Is `Score` waiting or working? Does anything in this code ever leave the UI thread?
  - Three scores fit in half a second only if all three have started before you await the first. And a pool thread may not read `Position.Text`.
  - Copy the position into a local. In one loop, start `Task.Run(() => engine.Score(position, move))` for each move and keep the tasks. In a second loop, await them and pick the best.
