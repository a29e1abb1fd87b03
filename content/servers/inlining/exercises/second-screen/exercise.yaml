kind: code
title: Eight o'clock on the sofa
hosts: [aspnetcore]
expects: a class Streams whose constructor takes a RightsService, with a method StartAsync(string account, string film) that returns a Task<CancellationToken>
task: |
  An account on this film service may play one stream at a time, so starting a second stops the first. Every evening,
  pressing Play becomes slow for everybody. And even in the small hours, one person who moves from the phone to the
  television can freeze the service for a second.

  Make Play take only as long as the rights check: in a crowd, for the person who changes screens, and for everyone else
  meanwhile. Tie up no thread for the check. The earlier stream must still be stopped promptly, unless the new film is
  refused, and an account must never be left with two. You cannot change the `Player`.
hints:
  - There are two faults. Run it, and see on which lines the pool's threads are blocked. One of them is in code that this class never seems to call.
  - What does a `Player` do when its token is cancelled, and on whose thread? Moving that out of the lock helps the others, but not the person who changes screens.
  - Await `MayWatchAsync`. Swap the sources inside the lock, then call `CancelAsync` on the old one, and do not wait for its callbacks.
