kind: code
title: Now serving
hosts: [winforms]
expects: a class WaitingRoomForm whose constructor takes a CallSystem, with the public controls Current and History
task: |
  The screen in a clinic's waiting room crashes as soon as a doctor calls a patient. `CallSystem` raises `Called` on a
  thread of its own.

  Show each call in `Current` as soon as the UI thread is free, and add every call to `History`, in order. That same
  thread also sounds the buzzers, so your handler must not keep it waiting, even when the UI thread is busy.
hints:
  - Which thread runs the constructor, and which runs `OnCalled`? Only one of them has a context.
  - Take the context where there is one, and keep it in a field. Of its two methods, only one returns without waiting.
  - In the constructor, before subscribing, set `ui = SynchronizationContext.Current`. In `OnCalled`, wrap the two lines that touch controls in `ui.Post(_ => { ... }, null)`.
