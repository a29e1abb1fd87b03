kind: code
title: In all the wrong places
hosts: [wpf]
expects: a class LoyaltyClient with GetPointsAsync, and a class PointsWindow with the public controls Card, Check and Points
task: |
  `LoyaltyClient` is a library with two users. One is the new window below it, which crashes when its button is clicked.
  The other is an old till, which you cannot change. It blocks its UI thread on `GetPointsAsync(card).Result`, and hangs.

  Decide for each of the four awaits. The window must show the points and stay alive. The old till must get its answer,
  whether or not the server has to sign in first.
hints:
  - For each await, read on to the end of its method. Does anything there need the UI thread?
  - Line 8 lets go of the context only when signing in has to wait. And no `ConfigureAwait` in `GetPointsAsync` reaches into `FetchAsync`.
  - All three awaits in the library need `ConfigureAwait(false)`. The one in the window must not have it.
