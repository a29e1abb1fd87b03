kind: code
title: The shop that closes for stocktaking
hosts: [aspnetcore]
expects: a class Catalogue whose constructor takes a SearchEngine, with a method ReindexAsync(departments) that returns a Task<int>
task: |
  Whenever this shop rebuilds its search index, every page on the site stalls, even those that never search.
  `SearchEngine.Index` blocks for about 800 ms, has no async form, and is safe to call from several threads.

  Visitors should get a thread at once throughout the rebuild. Still index each department once and return the total, and
  take no more than four seconds over eight departments. The server has four cores. This time the pool's settings belong
  to another team, so leave them alone.
hints:
  - Run it and open the Server view. What are the four pool threads doing when a visitor arrives?
  - The rebuild may have some of the pool, but not all of it. And whatever waits for its turn must not hold a thread while it does.
  - Let two or three departments run at a time, with `Parallel.ForEachAsync` and `MaxDegreeOfParallelism`, or by awaiting a `SemaphoreSlim` before each `Task.Run`.
