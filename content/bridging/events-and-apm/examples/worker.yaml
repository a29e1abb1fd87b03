host: winforms
output: |
  Completed, with no result
  The stocktake has finished
