virtualMs: 1600
output: |
  figs + plums, compiler: WaitingForActivation, then 90
  figs + plums, by hand : WaitingForActivation, then 90
  tea + tea, compiler: RanToCompletion, then 60
  tea + tea, by hand : RanToCompletion, then 60
  figs + gold, compiler: WaitingForActivation, then not sold here
  figs + gold, by hand : WaitingForActivation, then not sold here
