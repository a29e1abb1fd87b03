kind: code
title: Signed by nobody
hosts: [aspnetcore, wpf]
expects: a class Dispensary whose constructor takes a Pharmacy, with a method DispenseAsync(string badge, string drug), and a static property Staff.Current that can be read
task: |
  Every label that a pharmacy prints names the person who dispensed it. The label printer, which you cannot change, reads
  that from `Staff.Current`. Since the code became async, labels are signed by nobody, or by somebody else.

  Put the right name on every label, also when several people dispense at once. They must not have to wait for each other,
  no thread may be blocked, and the name must not be left behind for the caller of `DispenseAsync`.
hints:
  - The name is kept on a thread, and the job moves between threads. That is one of two faults.
  - If you have changed to an `AsyncLocal` and the labels are still unsigned, look at which method sets it. Which way does a value flow?
  - Back `Staff.Current` with an `AsyncLocal<string>`. Then set it in `DispenseAsync` itself, to the name that you have awaited.
