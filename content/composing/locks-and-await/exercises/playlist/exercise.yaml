kind: code
title: The song that never got played
expects: a class Playlist whose constructor takes a Store, with methods AddAsync, RemoveAsync and ReplaceAsync
task: |
  The guests at a party share one `Playlist`, which is kept in a remote store. When two of them change it at about the
  same time, one change is lost.

  Lose no change. `ReplaceAsync` takes one song out and puts another at the end, and no other change may come between
  those two halves. If the store throws, that caller should get the exception, and later changes should still work. Tie up
  no thread.
hints:
  - A change lasts from its load to its save. What does a second change load in the meantime?
  - All three methods need the same gate. But `ReplaceAsync` calls the other two, and a gate does not let its holder in again.
  - Write one private method that takes the gate, loads, applies an `Action<List<string>>`, saves, and releases in a `finally`. Have each public method call it once.
