kind: code
title: The flat rate that nobody gets
# Asking a finished task whether it succeeded is a fair way to notice the failure.
allow: [unobserved-exception]
expects: a class Checkout whose constructor takes a Basket and a Courier, with a method TotalAsync(string postcode) that returns Task<int>
task: |
  When the courier cannot give a quote, the shop should charge the flat rate for shipping. That works for a postcode
  that the courier does not serve. But when the courier's server is down, or times out, the customer gets an error page.

  Charge the flat rate in all three cases. If the *basket* cannot be priced, there is no total to give, so its exception
  must reach the caller. Keep the two requests overlapping, make each once, and block no thread.
hints:
  - Read `QuoteAsync` in the support code. Which of its failures come out of the call, and which are in the task?
  - The `try` has to cover the courier's call and its `await`, but not the basket. And the basket has to be asked before the courier has answered.
  - Write an `async Task<int>` helper that does `return await courier.QuoteAsync(postcode)` in a `try`, and returns `FlatRate` from the `catch`. Start it, await the basket, then await it.
