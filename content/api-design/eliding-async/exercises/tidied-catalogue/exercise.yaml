kind: code
title: After the tidy-up
expects: a class Catalogue whose constructor takes a BookDatabase and a CoverStore, with the methods GetTitlesAsync, GetCoverAsync and GetThumbnailAsync
task: |
  A commit called "Remove redundant awaits" went through this library catalogue. Since then, lists of titles fail with
  an `ObjectDisposedException`, and a book without a cover breaks the page. Not every one of its changes was wrong.

  `GetTitlesAsync` should look all its titles up at the same time, and give them in the order asked. A connection runs one
  query at a time, and must be closed afterwards, even if the query fails. A missing cover should give `blank.png`, and
  any other failure should reach the caller. Hold no thread while you wait.
hints:
  - Look for each `return` of a task that is inside a `using` or a `try`. A lambda is a method too.
  - "`GetCoverAsync` needs to be async, so that its `catch` is still there when the store answers. `GetThumbnailAsync` is fine as it is."
  - Awaiting the `WhenAll` does not help, because the `using` is in the lambda. Make the lambda `async`, and write `return await` inside it.
