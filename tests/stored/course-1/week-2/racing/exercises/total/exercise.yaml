kind: predict
title: The total
ask: output
choices: ["3", "12"]
task: What does it print?
explanation: Each `await` gives a number.
