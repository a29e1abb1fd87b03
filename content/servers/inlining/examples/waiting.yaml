findings: [pool-starvation]
output: |
  From the main thread: elsewhere
  No token: inside the lock
  new CancellationToken(): inside the lock
  A real token for the task: inside the lock
  A real token for the wait: elsewhere
  A timeout for the wait: elsewhere
