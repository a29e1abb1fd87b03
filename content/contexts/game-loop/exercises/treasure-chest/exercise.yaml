kind: code
title: The treasure chest
hosts: [unity]
expects: a script Chest with the public fields Hero and Server
task: |
  The chest was the last thing to go into the game, and it has never worked.

  When the hero first comes near, it should ask the server for one roll, and then for that item's name. As soon as it has
  the name, the chest rises by one metre and gives the item to the hero. It does this once only, and the game must keep
  running all the while, with no thread blocked. If the chest is destroyed first, the hero gets nothing and no error is
  logged.
hints:
  - There are four faults, and mending one uncovers the next. Run it, and read the findings. Then go through `OpenAsync` await by await, asking where it resumes and what may have happened meanwhile.
  - How many times is `Update` called before `isOpen` is set? Which thread reaches `transform`? What would the line before it do on the main thread? Does the chest still exist?
  - Set `isOpen` before the first await. Use a plain `await` for both requests, with no `ConfigureAwait(false)` and no `Result`. Pass `destroyCancellationToken` to both, and catch `OperationCanceledException`.
