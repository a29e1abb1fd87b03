kind: predict
title: When is the click handled?
ask: order
host: wpf
task: |
  Just as this handler starts, the user clicks Help. Line 3 plays the user: it puts that click in the UI thread's
  queue. Put the output in order.
hints:
  - The click can be handled only when the UI thread goes back to its queue.
  - Both pauses last 500 ms. One of them holds on to the thread, and the other lets it go.
explanation: |
  `Thread.Sleep` blocks the UI thread, so the click sits in the queue for that whole pause. The `await` is the first
  moment at which the handler gives the thread back, and the click is handled then, while the upload is under way.
