kind: code
title: Retire the chain
hosts: [wpf]
# Testing IsFaulted is a fair way to notice the failure, and a goal checks that it is reported.
allow: [unobserved-exception]
expects: a class TrailWindow whose constructor takes a TrailServer and a Terrain, with the public controls Trail, Measure and Climb
task: |
  Measure downloads a trail, and works out its total climb, which is heavy computation. It works until the server is
  down. Then it shows "Measuring..." for ever, and the button stays disabled.

  Mend it, preferably with `await`. It should show the climb as it does now, or "No connection" if the server throws an
  `HttpRequestException`. The button is disabled meanwhile, and enabled again either way. The window must stay alive,
  and no thread may sit blocked.
hints:
  - Follow a failure down the chain. Which links run, and what is the antecedent of the last one?
  - With `await`, the error link becomes a `catch`, and enabling the button belongs in a `finally`. Which thread ran the first link?
  - Make `OnMeasure` async. In a `try`, await the download, and then await `Task.Run(() => terrain.TotalClimb(points))`.
