kind: code
title: A look at the next word
hosts: [wpf]
expects: a class Lookahead whose constructor takes a Dictation, with the methods PeekAsync and ReadAsync, which return ValueTask<string>
task: |
  A dictation program needs to see the next word before it decides to take it: "full" may be followed by "stop". This
  class adds that to the speech engine. It works on recordings, and fails when somebody speaks live.

  - `PeekAsync` gives the next word without taking it, however often it is called. `ReadAsync` takes it.
  - A caller may tire of waiting for a peek, and call either method while that peek is still waiting. No word may be lost or
    repeated. A read is always awaited before the next call.
  - When the word is at hand, the `ValueTask` that you return has finished already.

  All calls come from the UI thread, which you must not block.
hints:
  - After one peek and one read, how many callers have been given the `ValueTask` in `next`?
  - You could await the word and store that. But then what does the field hold while the peek is still waiting?
  - Make the field a `Task<string>`, filled with `AsTask()`. Each caller gets a `new ValueTask<string>(next)` of its own.
