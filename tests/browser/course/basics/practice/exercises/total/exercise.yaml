kind: code
title: Add two prices
task: Make `TotalAsync` fetch both prices at once. See [the reading](/basics/reading/).
hints:
  - The second request starts only after the first has ended.
  - Start both tasks before you `await` either.
