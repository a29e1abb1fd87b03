kind: predict
title: Which await is the gap?
ask: order
host: wpf
task: |
  There are four awaits in this program. Find the first one that really has to wait, and put the output in order.
hints:
  - '`ReadAsync("theme")` reaches its `return` without passing an `await`. What state is its task in when the caller gets it?'
  - Nothing returns to the top of the program until `ReadAsync("inbox")` reaches the delay.
explanation: |
  Reading the theme never waits, so its task is finished when it is returned, and `StartAsync` goes straight through
  its first `await`. The delay is the first unfinished task. There `ReadAsync` returns to `StartAsync`, which awaits
  an unfinished task and returns in turn, and only then is the splash screen shown.
