kind: predict
title: What comes back up?
ask: output
task: |
  `ExamineAsync` changes two pieces of ambient state, in two different ways. What does its caller see afterwards?
choices:
  - "waiting room: arrived"
  - "waiting room: arrived, examined"
  - "room 3: arrived"
  - "room 3: arrived, examined"
hints:
  - Which of lines 10 and 11 sets a `Value`, and which only reads one?
explanation: |
  Line 10 sets a value, which makes a new execution context that the caller never sees. Line 11 sets nothing. It reads a
  reference to the caller's own list, and adds to that list.

  What flows is the reference, not a copy of the object. So a mutable object in an `AsyncLocal` is shared with everything
  that you start, and two tasks that change it at once have a data race. Prefer values that cannot change.
