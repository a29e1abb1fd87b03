kind: predict
title: Three requests, one thread
ask: order
task: |
  This server has a single pool thread. Three requests arrive 200 ms apart, and every handler is `async`. Put the output in
  order.
hints:
  - The first handler really does give the thread back. Does the second? Ask which thread runs the body of its `Task.Run`.
  - When the thread comes free at 1,000 ms, a timer is due and a request is in the global queue. Which does a pool thread take first?
explanation: |
  The basket's wait holds no thread, so the photo starts on time. The photo's handler gives the thread back at its `await`,
  and that same thread picks up the `Task.Run` and is held until 1,000 ms. The home page cannot even start, and the
  basket, whose wait ended at 700 ms, cannot resume.

  At 1,000 ms the photo's handler carries straight on. Then the thread takes the timer that is due, and last the home page,
  which needed no time at all. Two well-written handlers were held up by one that only looked async.
