kind: code
title: Async on the outside
hosts: [aspnetcore]
expects: a class OrdersController whose constructor takes a ShopDb, with a method GetHistoryAsync(int customer) that returns a Task<string>
task: |
  This action was "made async" last year, and the order history page scales no better than it did. Make it serve sixteen
  customers as quickly as it serves one, with no thread tied up while the database works.

  Keep the text and its order. Each request should still open one connection and close it. A connection runs one query at
  a time.
hints:
  - Ignore the top method for now. Which calls really wait, and what else does the support code offer for each?
  - There are three such calls. The one inside `Select` is awkward, because an async lambda there gives you tasks that all run at once.
  - Make `ReadLines` an `async Task<List<string>>` that awaits `OpenAsync`, `FindOrdersAsync`, and `ReadStatusAsync` in a `foreach`. Await it from `Describe`, await that from the action, and delete the `Task.Run`.
