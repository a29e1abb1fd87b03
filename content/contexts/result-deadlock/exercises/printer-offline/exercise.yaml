kind: code
title: The printer that is always offline
hosts: [wpf]
expects: a class `TillWindow` whose constructor takes a `ReceiptPrinter`, with the public controls `Test` and `Status`
task: |
  Nothing hangs for ever in this till. It just reports, after two seconds, that a perfectly good printer is offline.
  The shop has already tried three printers and a longer timeout.

  Show the paper level as soon as the printer has given it. Show "Offline" if connecting and reading have not finished
  two seconds after the click, and do not let a late reply change that. The window must stay alive, with no thread tied
  up.

  Remember that [`task.WaitAsync(timeout)`](/composing/when-any-and-timeouts/) returns a task that ends as `task` does, or
  throws a `TimeoutException` if the time runs out first.
hints:
  - Run it, and look at when the printer is asked about its paper. What was `QueryAsync` waiting for until then?
  - This is the lesson's cycle, with a timeout that breaks it after two seconds. `Wait` blocks the UI thread whether or not it has a limit.
  - Make the handler `async void`. In a `try`, await `QueryAsync().WaitAsync(Patience)`, and show "Offline" in a `catch (TimeoutException)`.
