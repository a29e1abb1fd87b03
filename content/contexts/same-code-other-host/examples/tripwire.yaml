output: |
  FindSlotAsync needs its caller's context
  FindSlotAsync finished
  BookAsync finished
