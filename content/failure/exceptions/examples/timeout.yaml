output: |
  Shipping the goods
  The payment's task is Canceled
  await throws TaskCanceledException
