kind: code
title: Keep the lease while you work
expects: a class TimetableJob whose constructor takes a Lease and an Importer, with a method RunAsync()
task: |
  Only one server at a time may import the new bus timetable, so this job holds a lease, and renews it about twice a
  second while it works. Some nights a renewal arrives after the release and locks everyone else out. On others the
  process crashes.

  Keep renewing during the import. Once the import has ended, well or badly, let any renewal that is under way finish,
  and then release the lease without delay. If a renewal throws `LeaseLostException`, another server has taken over:
  cancel the import, wait for it to stop, and throw that exception from `RunAsync`. Otherwise `RunAsync` should end as
  the import did. Releasing a lost lease does no harm.
hints:
  - There are two pieces of work here, the import and the renewing. Give each a task. Whichever ends first has to stop the other.
  - Write the renewing as a loop that ends when its timer is disposed. If it fails, it cancels the token that the import was given.
  - Await the import in a `try`. In the `finally`, dispose the timer, await the loop, and release in a `finally` of its own. An exception from the loop then replaces the import's cancellation.
