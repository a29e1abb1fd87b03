kind: code
title: "Stage 3: one room, two ways in"
file: Bookings.cs
hosts: [wpf]
expects: a static class Bookings with the methods Book and BookAsync, which take a room and a member
task: |
  On the morning when next term's bookings open, online requests call `BookAsync` hundreds of times, and the process runs out of
  threads. Nearly all of them are only waiting their turn.

  - `BookAsync` holds no thread, neither for the database nor while it waits for another booking.
  - A room is never let twice, whichever mixture of `Book` and `BookAsync` asks for it. The loser gets a `RoomTakenException`.
  - Each booking is saved and confirmed by the time that its call ends. One that fails does not stop the next.
  - The kiosk calls `Book` on the UI thread, perhaps while a `BookAsync` from that same thread is under way. `Book` still makes
    blocking database calls, on its caller's thread.
hints:
  - A `lock` cannot be held across an `await`. Whatever replaces it has to keep out both kinds of caller, until the save has ended.
  - One `SemaphoreSlim` has both `Wait` and `WaitAsync`. Now suppose that the kiosk is blocked in `Wait`. Which thread does the holder need, to get as far as `Release`?
  - Nothing between taking the semaphore and releasing it may resume on the UI thread. Put `ConfigureAwait(false)` on every await, the one in the lambda too, or run the whole async booking with `Task.Run`.
