kind: schedule
title: Lose one
host: console
task: Make it count only one.
goal:
  outcome: completed
  output: "1"
explanation: Both threads read 0.
