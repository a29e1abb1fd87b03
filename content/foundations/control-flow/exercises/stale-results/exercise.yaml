kind: code
title: The answer to an old question
hosts: [wpf]
expects: a class `DictionaryWindow` whose constructor takes a `Glossary`, with the public controls `Word`, `LookUp` and `Meaning`
task: |
  Look up one word in this dictionary, change your mind and look up another, and you sometimes end up reading the
  meaning of the first. Some lookups are slower than others, and the last reply to arrive wins.

  Make the latest *click* win. Its meaning should appear as soon as it arrives, and the reply to an earlier click should
  never be shown once there has been a later one. Merely typing in the box is not a click, and changes nothing. The user
  must stay free to click at any time, and no thread may be blocked.
hints:
  - Two runs of the handler are paused at the same `await`. When one resumes, how could it tell that another has started since?
  - A local belongs to one run, and a field is shared by all of them. You need one of each, and a comparison after the `await`.
  - Count the clicks in a field. Before the `await`, write `int mine = ++clicks;`. After it, show the meaning only if `mine == clicks`.
