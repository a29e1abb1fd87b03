kind: code
title: Unfreeze the sales report
hosts: [wpf]
# Testing IsFaulted is a fair way to notice the failure, and a goal checks that it is reported.
allow: [unobserved-exception]
expects: a class `ReportWindow` whose constructor takes a `SalesApi`, with the public controls `Region`, `Refresh` and `Report`
task: |
  Click Refresh, and this window hangs for good. Press Check to see the cycle, and then break it.

  The report should appear as soon as the figures arrive, with its wording unchanged. Until then the window stays alive
  and shows "Loading...", and no thread is tied up, on the pool or anywhere else. If the server fails, the window should
  still show "Could not load the report".
hints:
  - Find the line that blocks the UI thread, and the `await` that needs that thread in order to resume.
  - Making the hang go away is not enough if the window still freezes. Replace the blocking with an `await`, and follow the compiler's errors upwards.
  - Turn `BuildReport` into an `async Task<string>` method that awaits `LoadTotalAsync`. Then make `OnRefresh` `async void`, and await the report inside its `try`.
