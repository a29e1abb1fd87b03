output: |
  await gave 3
    status RanToCompletion, exception: none
  await threw: disk removed
    status Faulted, exception: disk removed
  await threw: user gave up
    status Canceled, exception: none
