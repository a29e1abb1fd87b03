kind: code
title: Even out the album
hosts: [wpf]
expects: a class AlbumWindow whose constructor takes a Leveller and the tracks, with the public controls Target, Level, Bar and Status
task: |
  The Level button brings each track of an album to the loudness in the Target box. Each track is pure computation, and
  the window is dead until the last is done, so nobody has seen the bar move.

  Keep the window alive. `Bar.Value` should count the tracks as each is done, and `Status` should say "Levelling..."
  until it shows the summary that it does now. The leveller can do only one track at a time. No thread should sit blocked.
hints:
  - Sort the lines of `OnLevel` into those that compute and those that touch a control. One line does both.
  - Read the Target box before you cross to the pool, and set `Status` after the `await`. That leaves the bar.
  - Make a `Progress<int>` that sets `Bar.Value`, before `Task.Run`, and report to it from the loop. Or keep the loop on the UI thread, and await a `Task.Run` for each track.
