kind: schedule
title: Three cooks
goal:
  outcome: deadlock
task: |
  Each cook needs two of the kitchen's three tools. No two cooks want the same pair, so no two of them can deadlock each
  other, and the kitchen has run for months.

  Decide which thread moves, and bring it to a halt.
hints:
  - A cook who gets both tools will finish and put them back. Nobody must get a second one.
  - It takes all three. Whose first tool is each cook's second?
  - Let each cook get through line 13 before any of them runs line 16.
explanation: |
  The soup has the knife and waits for the pan. The omelette has the pan and waits for the bowl. The salad has the bowl
  and waits for the knife. A cycle can be any length, so checking the methods in pairs proves nothing.

  Rank the tools as knife, pan, bowl, and only the salad breaks the order. Have it take the knife first, and no cycle can
  form: whoever holds the last-ranked of the tools in use is never waiting for one that is taken.
