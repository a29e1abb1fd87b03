output: |
  Timeouts: 3 sent; timed out
  Bad address: 1 sent; no such street
  Cancel: 1 sent; A task was canceled.
