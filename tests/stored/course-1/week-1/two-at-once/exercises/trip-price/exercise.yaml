kind: code
title: The price of a trip
task: |
  `PriceAsync` asks for a flight and then for a hotel, though neither depends on the other. Make it take no longer than
  the slower of the two. Ask each question once, and block no thread.
hints:
  - When does the question about the hotel start?
  - Keep both tasks in variables, and await them afterwards.
