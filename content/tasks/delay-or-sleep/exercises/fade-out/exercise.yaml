kind: code
title: Twelve speakers, one fade
expects: a class Gallery with a method FadeOutAsync(Speaker[] speakers, int stepMs) that returns Task
task: |
  At closing time, a gallery's sound should fade from all of its speakers together. It did in the studio, with two of
  them. In the gallery, some fall silent while others are still at full volume.

  Each speaker's volume should go to 2 at once, then to 1, and then to 0, with a pause of `stepMs` between steps.
  `FadeOutAsync` should finish when the last is silent. Make that true for any number of speakers, and tie up no
  thread during the pauses.
hints:
  - How many fades can be in `Pause` at the same moment, on a machine with four cores?
  - "`Pause` has to return a task and `Fade` has to await it. A delay that is not awaited is no pause, and one that is waited for with `Wait()` is still a sleep."
  - Make `Fade` an `async Task` method that awaits `Task.Delay(stepMs)`. Start one for every speaker, with no `Task.Run`, and only then await them.
