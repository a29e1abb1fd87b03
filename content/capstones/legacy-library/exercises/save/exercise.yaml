kind: code
title: "Stage 1: the save"
file: UnitOfWork.cs
hosts: [wpf]
expects: a class UnitOfWork with the members Session, Add, Post, Save, SaveAsync and Dispose
task: |
  Since the mailer was replaced, the first booking of the day hangs the application. The nightly job, which has no window, has another
  complaint: when a letter bounces, it is told that the save failed, so it books the room again.

  - Both `Save` and `SaveAsync` commit the bookings, and then send the letters. When they end, every letter has been dealt with.
  - If the commit fails, the caller gets that exception, and no letter goes out.
  - A letter that cannot be sent goes to `Mailer.KeepForLater`. The other letters still go, and the save has succeeded.
  - `SaveAsync` holds no thread while it waits.
  - `Save` is called on the UI thread. The driver insists that its commit is a blocking one, on the caller's thread.
hints:
  - Run it, and read the cycle. Then read `Mailer.SendAsync`, which you cannot change. Where does it resume?
  - The commit has two forms, so each method can use its own. The letters have one form, so they can share a private async method, with a `try` for each letter.
  - "`Save` has to block on the letters, so they must not need its thread. Start them, and only them, with `Task.Run`."
