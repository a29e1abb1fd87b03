kind: code
title: The robot and the lift
expects: a class `Robot` whose constructor takes a `Lift`, with a method `SummonAsync(int floor, CancellationToken token)` that returns `Task`
task: |
  A hotel's delivery robot shares the lift with the guests. It has been seen to drive into closed doors, and to wait all
  night in front of open ones.

  `SummonAsync` calls the lift once, and should succeed as soon as the doors open on that floor. If the lift breaks down
  first, it throws the lift's exception. If the token is cancelled first, it is cancelled at once. `Call` may throw, and
  that exception goes to the caller too. However the method ends, it leaves no handler on the lift. Nothing blocks or polls.
hints:
  - There is no `UserState` here. What else in the event tells you that it is yours? And read what `Call` does when the lift is already there.
  - Two events and a token can each end the wait, and all three can finish one source. Whichever does, both handlers have to go.
  - Name both handlers and add them first. In a `try`, call the lift and await `source.Task.WaitAsync(token)`. Remove both handlers in `finally`.
