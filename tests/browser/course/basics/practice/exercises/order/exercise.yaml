kind: predict
ask: order
title: Three lines
task: In which order are the lines printed?
explanation: The method returns to its caller at the `await`.
