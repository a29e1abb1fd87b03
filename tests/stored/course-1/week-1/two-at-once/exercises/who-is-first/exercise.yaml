# The simulator works out the answer from program.cs.
kind: predict
title: Who is first?
ask: order
task: Put the lines in the order in which they are printed.
explanation: |
  The bus is called before the walk is awaited, so their waits overlap and the shorter one ends first. The taxi is not
  called until the walk is over.
