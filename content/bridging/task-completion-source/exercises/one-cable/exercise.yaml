kind: code
title: Many questions, one cable
expects: a class Inverter whose constructor takes a SerialLink, with a method AskAsync(string) that returns a Task<string>
task: |
  A dashboard asks a solar inverter several questions at once, from several threads, over one serial cable. Each reply
  carries the id of its question. Today the dashboard shows the temperature as the voltage, and some readings never come.

  - Every question is sent straight away, and its caller gets its own reply as soon as that arrives. Nothing blocks or polls.
  - The inverter may reply before `Send` has returned. It may also repeat a reply, or send an id that nobody asked about.
    Ignore those last two.
  - When the link closes, every unanswered question fails with the link's `IOException`, and so does any that is asked
    afterwards. No caller is left waiting.
hints:
  - One source holds one outcome. How many outcomes can be awaited at once here, and how will `OnReply` find the right one?
  - Keep a source for each id in a dictionary, and put it there before you call `Send`. The link calls you on a thread of its own.
  - Under one lock, `AskAsync` either throws the remembered failure or adds its source. `OnReply` removes the source and sets it. `OnClosed` remembers the failure and takes all the sources under that lock, then fails each one.
