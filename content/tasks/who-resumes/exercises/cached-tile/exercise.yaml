kind: predict
title: One tile from the cache, one from afar
ask: output
task: |
  This is a console program. It shows two map tiles, of which the first is in its cache. Which thread prints each line?
choices:
  - |
    harbour: pool
    between: pool
    airport: pool
    at the end: pool
  - |
    harbour: main
    between: main
    airport: pool
    at the end: main
  - |
    harbour: main
    between: main
    airport: pool
    at the end: pool
  - |
    harbour: main
    between: main
    airport: main
    at the end: main
hints:
  - Take the awaits one at a time. Has the task already finished? If not, is there a context?
  - The `await` on line 5 is made on the main thread, and has to wait. Does that thread offer a way back?
explanation: |
  For the harbour, every task has finished before it is awaited, so the main thread goes straight through. For the
  airport, lines 10 and 5 both have to wait, and neither finds a context. Both resume on the pool, and the main thread
  never runs another line of this program.

  So the thread that you are on after line 3 depends on what is in a cache. Code that needs one particular thread can
  pass every test with a warm cache, and fail on its first miss.
