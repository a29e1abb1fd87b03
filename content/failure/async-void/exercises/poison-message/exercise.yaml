kind: code
title: One bad message stops the mail
expects: a class Importer whose constructor takes an Inbox, an Archive and a Log, with a method Start()
task: |
  This service files each incoming message in an archive. One unreadable message ends the process, in spite of the `try`.
  The `Inbox` comes from a library, so its event has to stay as it is.

  Keep the service alive. If a message cannot be parsed or stored, for any reason, put it in quarantine. If that fails too,
  and only then, write one line to the log that includes the message's text. The inbox must never be kept waiting, so
  block no thread.
hints:
  - "`Start` has returned long before the first message comes. Whose `try` could be around the code that fails?"
  - Everything in `OnReceived` has to be inside a `try`, including the part before the first `await`. A store that times out does not throw an `IOException`.
  - Wrap the body of `OnReceived` in `try` and `catch (Exception)`. Await the quarantine in that `catch`, inside a second `try` whose own `catch` writes to the log.
