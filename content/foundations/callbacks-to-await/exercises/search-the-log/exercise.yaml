kind: code
title: A callback that calls itself
expects: a class `AuditSearch` whose constructor takes an `AuditLog`, with a public method `FindAsync(string word)` that can be awaited for a string
task: |
  An audit log is served a page at a time, and each page holds the cursor of the next. `FindAsync` should give the
  first entry that contains a word, or `null` if there is none. Its author could not return a value from a callback,
  and settled for waiting a second and hoping.

  `AuditLog.GetPageAsync(cursor)` returns the same pages as a task. Make the search right however long the log is, and
  have it answer as soon as it knows, without reading a page too many or blocking a thread. If a page cannot be read,
  the `IOException` must reach whoever awaits `FindAsync`: "not found" would be a lie.
hints:
  - "`Search` calls itself only because a callback cannot go back to the top of a loop. How would you write this if `GetPage` simply returned the page?"
  - You can await inside a loop, and `return` from the middle of it. For the exception to reach the caller, you have to do nothing at all.
  - Start with `string cursor = AuditLog.Start`. While it is not null, await the page, return the first entry that matches, and otherwise move on to `page.Next`.
