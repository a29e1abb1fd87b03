kind: predict
title: One cook, two dishes
ask: output
host: wpf
task: |
  Both methods are `async`, and both are started before either is awaited. The rice needs 300 ms of waiting, and the
  onions need 500 ms of work. What is printed?
choices:
  - |
    rice on
    chopping
    both started
    rice done
    onions done
  - |
    rice on
    chopping
    rice done
    onions done
    both started
  - |
    rice on
    chopping
    onions done
    both started
    rice done
  - |
    both started
    rice on
    chopping
    rice done
    onions done
hints:
  - "`ChopAsync` never waits. When does the call to it return?"
  - The rice's delay ends at 300 ms. Which thread has to run the line after it, and what is that thread doing then?
explanation: |
  `BoilAsync` returns at its `await`, but `ChopAsync` keeps the UI thread for all 500 ms. The rice's delay ends in the
  middle of that, and its continuation joins the queue. It cannot cut in. It runs only when the thread is free, which
  is after "both started", at the first `await` of the main program.
