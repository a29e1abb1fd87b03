kind: code
title: Save before you go
hosts: [winforms]
expects: a class `DiaryForm`, derived from `Form`, whose constructor takes a `Cloud`, with the public controls `Entry` and `Status`
task: |
  A `FormClosing` handler has to decide before it returns whether the window may close. This one needs to know first whether
  a save worked, so it pumps. Impatient users click the close box again, and their diary gets the entry twice.

  Do it without a nested loop or a blocked thread. The first attempt to close saves the entry, and further attempts during
  that save do nothing. The window stays open until the save succeeds, and then closes by itself. If the save fails, it
  stays open and shows "Not saved", and the next attempt to close tries again.
hints:
  - An `async void` handler returns at its first pause, and the form reads `e.Cancel` then. What is the only safe answer at that moment?
  - Refuse this attempt, save, and then call `Close()` yourself. That raises `FormClosing` again, so the handler has three cases to tell apart.
  - Keep two flags. If `saved`, return. Otherwise set `e.Cancel = true`, and return if `saving`. Await the save in a `try`, clear `saving` in its `finally`, and on success set `saved` and call `Close()`.
