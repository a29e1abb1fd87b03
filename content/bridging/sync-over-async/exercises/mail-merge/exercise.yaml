kind: code
title: A callback that cannot wait
hosts: [wpf]
expects: a class `LetterWriter` whose constructor takes a `Crm`, with a method `WriteAsync(string text)` that returns `Task<string>`
task: |
  A template library fills in letters by calling you back for each field, and its callback is synchronous. The values are
  on a server. The hop on line 14 has cured a deadlock, but the window freezes for every field in turn.

  Produce the same letter with no thread blocked, on the pool or anywhere else. Ask the server once for each field that the
  letter uses, and for all of them at the same time. If a request fails, the caller gets the server's own exception.
hints:
  - None of the three ways will do, because each holds a thread. Which method here is allowed to await?
  - Read the support code. `Template` can tell you which fields it is going to ask for.
  - Start a request for each of `template.Fields.Distinct()`, and await them all. Then give `Render` a callback that only looks in a dictionary.
