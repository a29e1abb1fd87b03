kind: code
title: The store that was too quick
hosts: [wpf]
expects: a class Autosaver whose constructor takes an IDraftStore, with a method Changed(string) and a property Status
task: |
  This editor has saved its drafts to the cloud for years. A new store keeps them in memory, and with that one only the
  first edit is ever saved. The cloud store has begun to do something similar, now that it fails at once when the laptop is
  offline: autosave never recovers. Both stores keep to the interface, so the fault is in this class.

  Make it work with any `IDraftStore`. `Changed` is called on the UI thread, and must not hold it up. Saves never overlap.
  Edits that arrive during a save lead to one more save, of the latest text. `Status` tells how the last save went, and
  after a failure the next edit tries again.
hints:
  - Follow line 11 with a store whose task has already finished. How much of `SaveAllAsync` runs before the call returns?
  - Line 32 runs *before* the assignment on line 11. What is in `saving` from then on?
  - Keep a `bool` instead, and set it before the first save begins. Or stop clearing the field, and ask the task whether it `IsCompleted`.
