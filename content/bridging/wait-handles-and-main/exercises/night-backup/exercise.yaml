kind: code
title: The job that is still running at nine
expects: a class `BackupJob` whose constructor takes a `Vault`, with a method `RunAsync(string[] databases)` that returns `Task<int>`
task: |
  `Main` awaits this job and returns its result as the exit code. On a good night it works. When one copy fails, the
  process is still there in the morning, and the scheduler has raised no alarm.

  Copy all the databases at the same time. As soon as every copy has ended, close the vault and return 0 if they all
  succeeded, or 1 if any failed. The process ends when you return, so nothing may still be under way, closing included.
  Block no thread.
hints:
  - Run it. Which line is skipped when a copy throws? Then ask what the countdown tells you that the tasks would not.
  - Keep the task of each copy, and await them together. What does `Task.WhenAll` do when one has failed and the others are still going?
  - Await `Task.WhenAll(databases.Select(vault.CopyAsync))` in a `try`, return 1 from the `catch`, and await `CloseAsync` in the `finally`.
