kind: code
title: A limit that limits nothing
expects: a class Subtitles whose constructor takes a Translator, with a method TranslateAsync that takes an array of lines and gives an array of lines
task: |
  A translation service allows two requests at a time. Somebody has added a semaphore to this class, but the service still
  sees every line of the film at once.

  Have at most two requests open, and start the next as soon as one ends. Ask for each line once, and return the
  translations in the order of the lines. A line whose request throws an `HttpRequestException` stays as it was. Tie up no
  thread. Only one film is translated at a time.
hints:
  - On which line does a request begin? Does it have a slot by then?
  - The semaphore limits how many tasks are being awaited, which the service cannot see. Once you have mended that, follow a failed request to its end.
  - Give the helper the line and no task, and call the translator after `WaitAsync`. Move `Release` into a `finally`.
