kind: code
title: A countdown that nobody sees
hosts: [wpf]
expects: a class `BoothWindow` whose constructor takes a `Camera`, with the public controls `Start` and `Display`
task: |
  This photo booth should show 3, 2 and 1 for a second each, then take one photo and show "Done". What its customers
  get is three seconds of a dead screen and a picture of themselves frowning at it.

  There is no server here and nothing to download. Make the countdown visible, with the same timing, and without
  tying up any thread.
hints:
  - Waiting for the clock is waiting too. Which call blocks, and what is its counterpart that returns a task?
  - Once `CountDown` awaits, it returns to `OnStart` before it has finished. `OnStart` needs something to await, or the photo is taken on "3".
  - Make it `private async Task CountDownAsync(int from)` with `await Task.Delay(1000)` in the loop, and await it from an `async void` handler.
