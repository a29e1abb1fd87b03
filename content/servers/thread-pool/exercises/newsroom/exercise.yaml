kind: predict
title: Two threads, six jobs
ask: order
task: |
  This pool has exactly two threads. Each job prints its name when it starts, and then keeps its thread for the time
  given. In what order do the jobs start?
hints:
  - Write down what is in each queue at 300 ms. Three jobs were queued by a pool thread, and one by the main thread.
  - The archive's thread comes free at 400, 800 and 1,200 ms, and has nothing in its local queue. The front page's thread comes free at 1,000 ms.
  - A thread prefers the global queue to stealing. It steals the oldest item, but takes the newest of its own.
explanation: |
  At 400 ms the archive's thread comes free. Its local queue is empty, so it takes "search" from the global queue,
  although three other jobs have waited longer. At 800 ms the global queue is empty too, so it steals the oldest of the
  front page's jobs, "sport".

  At 1,000 ms the front page reaches its `await`. Its thread turns to its own queue and takes the newest job, "politics".
  That leaves "weather", which was queued second and starts last.
