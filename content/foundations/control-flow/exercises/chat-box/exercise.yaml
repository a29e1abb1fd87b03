kind: code
title: The chat box that eats words
hosts: [wpf]
expects: a class `ChatWindow` whose constructor takes a `ChatServer`, with the public controls `Draft`, `Send` and `History`
task: |
  Fast typists hate this chat window. They send a message and start on the next. A moment later their half-written
  sentence jumps into the history, and the box is wiped.

  Make the box empty as soon as Send is clicked, and leave alone whatever is typed after that. The message that was
  sent should appear in the history when the server has confirmed it, and no sooner. The user may send another while
  the first is still on its way. Do not block a thread. Sending never fails, and the server confirms messages in order.
hints:
  - "`Draft.Text` is read twice. What can happen between the two readings?"
  - Sort the handler's lines into those that belong to the click and those that belong to the confirmation. The first kind go above the `await`.
  - Copy `Draft.Text` into a local variable and clear the box, then await the send, then add the local to the history. A field will not do, because a second click would overwrite it.
