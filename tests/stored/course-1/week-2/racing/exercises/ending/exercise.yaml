kind: predict
title: On the UI thread
ask: outcome
host: wpf
task: How does it end?
explanation: The rest of `PauseAsync` needs the thread that waits for it.
