kind: code
title: "Stage 1: idle, and not answering"
file: Panel.cs
hosts: [aspnetcore]
expects: a class Panel whose constructor takes a list of insurers, with a method AskAllAsync(int bikeValue) that returns a Task<List<Offer>>
task: |
  During the rush the load balancer gives the server up for dead, because even the health check takes seconds. The
  processor is idle, and the insurers say that they answered every question within 400 ms.

  Asking the panel should take as long as its slowest insurer, however many insurers and customers there are, and leave the
  server's threads free meanwhile. Keep the result as it is: every offer, cheapest first, without any insurer that is down.
hints:
  - Run it, and choose Server. What are the pool's threads doing? Work out how many of them one quote takes.
  - The author wanted the three waits to overlap, and reached for a tool that overlaps computation. Start from the call at the bottom.
  - Write an async method that awaits one insurer's `AskAsync`, and gives `null` if it is down. Call it for every insurer, await them all together, and then filter and sort.
