kind: code
title: Straighten out a bike rental
expects: a class `Rentals` whose constructor takes a `BikeService`, with a public method `RentAsync(string rider)` that can be awaited for a string
task: |
  Renting a bike takes three steps: reserve one, take a deposit, unlock it. `RentAsync` was written with callbacks,
  and it answers "Please wait" to everybody. It also forgets to release the bike on one of its failure paths.

  Every method of `BikeService` has a twin that returns a task and throws a `RentalException` when it fails. Rewrite
  `RentAsync` so that, without blocking a thread, it finishes as soon as the rental is settled:

  - It answers `Enjoy bike 17` (or whichever bike it is) once the bike is unlocked.
  - If a step fails, it skips the later steps and answers `Sorry: ` and the exception's message.
  - If a bike was reserved but could not be rented, that bike has been released before it answers.
hints:
  - Start with the path on which everything works. Mark the method `async`, and write three awaits, one under the other.
  - The error callbacks all become `catch (RentalException error)`. But a failed reservation has no bike to release, and the other two failures do.
  - Use two `try` blocks. The outer one turns any `RentalException` into "Sorry". The inner one surrounds the deposit and the unlocking, and its `catch` awaits `ReleaseAsync(bike)` and then rethrows with `throw;`.
