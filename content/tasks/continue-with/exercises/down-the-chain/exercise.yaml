kind: predict
title: Then, catch, finally?
ask: output
task: |
  This chain was written to mirror `try`, `catch` and `finally`: one link for success, one for failure, and one for
  either. The scan fails. What is printed?
choices:
  - |
    Scan failed
    Lamp off (RanToCompletion)
  - |
    Scan failed
    Lamp off (Faulted)
  - |
    Lamp off (Canceled)
  - |
    Saved
    Scan failed
    Lamp off (RanToCompletion)
hints:
  - Each link has one antecedent, the task just before it. Only the first link can see the scan.
  - What state does a link end in when its condition is not met? Is that the state that the next link asks for?
explanation: |
  The scan is faulted, so the first link does not run, and is cancelled. The second link's antecedent is that cancelled
  task, not the scan. Cancelled is not faulted, so the second link is cancelled too. The third has no condition, and runs.

  Nobody ever sees the exception. A failure does not travel down a chain as it travels out through awaits. To choose
  between two links, both have to be attached to the same antecedent.
