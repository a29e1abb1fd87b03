kind: code
title: An async method in name only
hosts: [wpf]
expects: a class UsageClient whose constructor takes a UsageServer, with the methods GetTotal and GetTotalAsync
task: |
  This SDK adds up an account's usage, a page at a time. When the server says that it is busy, the SDK waits for as long
  as it is told to, and asks for the same page again. Customers report that `GetTotalAsync` drains their thread pool.

  Make `GetTotalAsync` hold no thread while it waits. Old desktop applications call `GetTotal` from their UI thread, and
  it must go on making blocking requests, all on the thread that called it. Both must give the right total, and wait
  neither less nor more than the server asks.

  Two copies of the loop would pass. See if you can do it with one.
hints:
  - There are two places where `GetTotal` waits. The support code has an async twin for one, and you know the twin of the other.
  - Move the loop into a private async method with a `bool sync` parameter, and call it from both public methods.
  - "In the core, write `sync ? server.GetPage(...) : await server.GetPageAsync(...)`, and choose between `Thread.Sleep` and `await Task.Delay` in the same way. `GetTotal` ends in `.GetAwaiter().GetResult()`."
