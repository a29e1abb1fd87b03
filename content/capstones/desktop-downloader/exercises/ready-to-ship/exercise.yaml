kind: code
title: "Stage 4: Ready to ship"
file: MainWindow.cs
hosts: [wpf]
expects: a class MainWindow whose constructor takes a Planner and a Batch, with the public controls Download, Cancel, Bar and Status
task: |
  Everything under the window now works. The testers write: "Crashes when the first chapter arrives." "Crashes on Cancel."
  "I double-clicked, and got everything twice." "I closed it halfway, and the temporary files are back."

  The bar must advance as each chapter is saved. There must be one download at a time, and however it ends, Download must
  work again. After Cancel, show "Cancelled" when the work has stopped and been tidied away, and no sooner. With nothing
  to cancel, that button does nothing. Keep the other messages.

  The process ends when the window closes. So closing it during a download must cancel, keep the window open and alive
  until the tidying is done, however often the listener tries, and then close it. At other times it closes at once. A
  `Closing` handler keeps a window open by setting `e.Cancel = true`, and `Close()` throws if it is called from inside that event.
hints:
  - Take the reports one at a time. On which thread is the `Progress` made? Who catches a cancellation? What can happen during the first await? And can a source that was cancelled be used again?
  - One field can say whether a download is under way, and be the means to stop it. Only the end of `OnDownload` knows that the work has really stopped. `Closing` cannot wait for that, because the window reads `e.Cancel` as soon as the handler returns or pauses.
  - Make a new source for each download, before the first await, and set the field to null in a `finally`. In `Closing`, if there is a source, set `e.Cancel`, note that a close is wanted, and cancel. The `finally` then closes the window. `Dispatcher.InvokeAsync(Close)` is safe even if cancelling resumed the method inside `Closing`.
