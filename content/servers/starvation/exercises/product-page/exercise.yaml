kind: code
title: Fine until the newsletter goes out
hosts: [aspnetcore]
expects: a class ProductPage whose constructor takes a ShopApi, with a method RenderAsync(int id) that returns a Task<string>
task: |
  One customer gets this page in under a second. When a dozen follow a link in the newsletter, it takes many times as long.

  Make it as quick for a crowd as it is for one customer today, with no thread tied up in any wait, even on a bad day. The
  text stays the same. So does the rule for a busy warehouse: pause for 300 ms, ask once more, and then give up.
hints:
  - Run it, and read the finding. When you have mended that line, run it again. More than one line blocks, and not every `.Result` does.
  - Look inside the property, and at the path that runs only when the warehouse is busy. The name and the price are fetched together today, so keep that.
  - Use `await Task.WhenAll` for `Task.WaitAll`, and `await Task.Delay` for `Thread.Sleep`. A property cannot await, so ask for the currency in `RenderAsync`.
