kind: code
title: One slow airline, no fares
expects: a class FareSearch whose constructor takes an array of Airline, with a method SearchAsync that takes a route and gives an array of Fare
task: |
  A fare search asks every airline at once, and gives them one second. If a single airline is late, the customer sees no
  fares at all. The late request also stays open long after the customer has gone.

  Return the fares that have arrived one second after the search began, cheapest first. Return sooner if every airline has
  answered. Ask each airline once, call off the requests that are still open, and tie up no thread. Airlines may be
  slow, but they never fail.

  A task's `IsCompletedSuccessfully` property tells you whether its result is there.
hints:
  - The timeout ends the wait for `WhenAll`, but every task in `asks` is still yours. What state is each one in?
  - There are two jobs once the wait is over. Pick out the tasks that have a result, and stop the others, for which they need a real token.
  - Pass the token of a `CancellationTokenSource` to each `QuoteAsync`. After the wait, however it ended, call `Cancel()`, and take the results of the tasks for which `IsCompletedSuccessfully` is true.
