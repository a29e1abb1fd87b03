output: |
  Importing
  Start may not be called on a promise-style task.
  Start may not be called on a task that was already started.
  Start may not be called on a task that has completed.
