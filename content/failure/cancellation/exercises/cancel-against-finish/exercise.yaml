kind: schedule
title: Charged after Cancel
goal:
  output: |
    You press Cancel
    Card charged
    Cancelled: you have paid nothing
task: |
  This order checks its token before every step. If Cancel comes early, nothing is charged. If it comes late, the order
  is placed and the customer is told so. Both are fine.

  Decide which thread moves, and find the third ending. The card is charged *after* the customer presses Cancel, no order
  is placed, and the screen says that they have paid nothing.
hints:
  - A check tells you about the instant at which it is made, and nothing about the next line.
  - The pool thread has to pass line 6 before the main thread runs line 13, and reach line 8 after it.
explanation: |
  Two things happened. The cancellation arrived just after the check on line 6, so the card was charged anyway. No number
  of checks can close that gap, and a caller must always allow for work that finishes after `Cancel()`.

  The bug is the check on line 8. Charging the card is the point of no return. Past it, the method should ignore the
  token and finish the order, or else refund the money before it throws. Delete line 8, and every ending tells the truth.
