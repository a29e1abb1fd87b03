output: |
  In turn: fine
  Together: A second operation was started on this context instance
  A context each: fine
