kind: code
title: Stop the presses
hosts: [aspnetcore]
# A fetch in the background may fail unseen. A goal checks that the next reader tries again.
allow: [unobserved-exception]
expects: a class FrontPage whose constructor takes a Newsroom and an Edition, with a method ShowAsync() that returns a Task<string>
task: |
  This front page is served from memory, and there is no `.Result` in sight. Yet each time an edition is published, the
  whole site stops for a second and a half. The stacks show just one thread talking to the newsroom.

  Fetch each new edition once, and tie up no thread for it. The reader who sets off the fetch may wait for it. Everyone
  else gets the old headline at once, until the new one has arrived. If a fetch fails, that reader may get the error, and the
  next one tries again.
hints:
  - One thread is talking to the newsroom. Run it, and see where all the others are.
  - A `lock` is harmless only while everything inside it is quick. An async lock would free the threads, but the readers would still be waiting.
  - Inside the lock, only decide. If the edition is old and nobody is fetching, set a flag; otherwise return the headline. Await `FetchLatestAsync` outside the lock, and take the lock again to store the edition and, in a `finally`, to clear the flag.
