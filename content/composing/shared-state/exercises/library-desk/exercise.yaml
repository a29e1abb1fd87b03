kind: code
title: A second operation was started
expects: a class Desk whose constructor takes a Library, with a method CountLoansAsync that takes an array of names and gives an array of numbers
task: |
  A library's front desk shows how many books each member of a family has out. Somebody sped it up with `WhenAll`, and
  now it throws for any family of more than one.

  Return the counts in the order of the names, in about the time of one query, with no thread tied up. Families are
  small, so you need no limit. Dispose every context that you open.
hints:
  - How many queries are under way at once, and on how many contexts?
  - Awaiting the queries in turn would be safe, but slow. `library.Open()` is cheap, and you can call it as often as you like.
  - Write an async method that opens a context with `using`, awaits one member's count and returns it. Call it for each name.
