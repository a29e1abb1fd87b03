kind: code
title: Unfreeze the parcel tracker
hosts: [wpf]
expects: a class `TrackerWindow` whose constructor takes a `Courier`, with the public controls `Number`, `Track` and `Status`
task: |
  Click Track, and the window is dead until the courier's server answers. Nobody has ever seen the words
  "Looking...", because the window cannot repaint while they are there.

  Change it so that the window stays alive and shows "Looking..." during the lookup, and then shows the courier's
  answer as soon as it comes. No thread should be tied up in the meantime. See the support code for what `Courier` offers.
hints:
  - The slow line is waiting, not working. Does `Courier` have another way to ask the same question?
  - "`LocateAsync` returns a `Task<string>`. One keyword turns that into a `string` without blocking, and it can be used only in a method that is marked with another."
  - Declare the handler as `private async void OnTrack(...)`, and get the place with `await courier.LocateAsync(Number.Text)`.
