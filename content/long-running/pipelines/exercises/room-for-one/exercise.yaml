kind: predict
title: Room for one crate
ask: order
task: |
  A picker puts crates on a belt that has room for one. The packer starts late, and works slowly. Put the output in order.
hints:
  - A write finishes when its crate is on the belt, not when the crate has been packed.
  - The packer makes room when it takes a crate, at the start of its 400 ms.
explanation: |
  The apples go straight onto the empty belt, and the pears have to wait. When the packer takes the apples, the pears
  move up, although nothing has been packed yet. The plums wait in the same way until the pears are taken. That ends the
  picker's work, with two crates still to be packed.

  So a finished `WriteAsync` means "accepted", not "dealt with", and `Complete` waits for nothing. To know that the work
  is done, await the last stage.
