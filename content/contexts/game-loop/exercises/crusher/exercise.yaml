kind: code
title: The ceiling comes down
hosts: [unity]
expects: a script Crusher with a public field Sounds
task: |
  When this trap appears it should rumble, wait half a second, and then sink from height 2 to the floor at 2 metres a
  second, where it thuds. Instead the game stops dead, and the ceiling is suddenly on the floor.

  Keep the game running, and let the player watch it sink. The player can destroy the trap at any moment. From then on it
  must make no sound, and log no error.
hints:
  - Two things keep the frame from ending. One is a wait, and the other is a loop.
  - With those awaited, the method outlives the trap. It can be destroyed during the pause or during the fall, and each needs a way out.
  - Make `Start` `async void`, and read `destroyCancellationToken` into a local. Pass it to `Task.Delay`. In the loop, `await Task.Yield()` and then `ThrowIfCancellationRequested()`. Catch `OperationCanceledException` around it all.
