kind: code
title: Why does Radiology print so much?
hosts: [wpf]
expects: a class Spooler whose constructor takes a Printer, with a method Submit(string document)
task: |
  A hospital's printer charges whatever it does to the department in `Accounts.Department`, an `AsyncLocal`. Radiology
  starts work first, and is being charged for everybody.

  Charge each document to the department that was current when it was submitted, or to nobody if there was none. Charge
  the cleaning after a batch to nobody. Documents must still print one at a time and in order, and `Submit` must leave its
  caller's department as it was. `Submit` is always called on the UI thread.
hints:
  - Whose execution context does `DrainAsync` have? The later documents reach it through a queue, and a queue carries only what you put in it.
  - Stopping the flow would charge everything to nobody. Each document needs its own department, read at the moment when it is submitted.
  - Queue the document together with `Accounts.Department.Value`. In `DrainAsync`, set the value before each print, and set it to null before cleaning.
