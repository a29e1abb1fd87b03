kind: predict
title: After the loop has gone
ask: output
task: |
  The work takes 400 ms, and starts three notifications that it does not await. The program then stays alive for another
  second. What is printed?
choices:
  - |
    text sent
    Run has returned
    email sent
    fax sent
  - |
    text sent
    email sent
    fax sent
    Run has returned
  - |
    text sent
    Run has returned
    fax sent
  - |
    text sent
    Run has returned
hints:
  - Each notification has captured the private context, unless it was told not to. Who reads that context's queue, and until when?
explanation: |
  The text is posted at 200 ms, while the loop is running. At 400 ms the work's own task ends, and the loop with it. The
  email is posted at 600 ms to a queue that nobody will ever read, so it stays paused for good, with no exception. The fax
  never captured the context, and resumes on the pool.

  With the pool hop all three would have been sent. That is what "leaves nothing running" means in the table.
