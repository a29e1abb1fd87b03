kind: predict
title: The timer that forgives
ask: output
task: |
  .NET has a second timer, `System.Timers.Timer`, which catches and discards whatever its handlers throw. Here it is
  used twice, with a failing handler each time. What is printed before the program ends, one way or another?
choices:
  - |
    Reading the rain gauge
    Survived the rain gauge
    Reading the wind vane
    Survived the wind vane
  - |
    Reading the rain gauge
    Survived the rain gauge
    Reading the wind vane
  - |
    Reading the rain gauge
hints:
  - The timer has a `try` around its call to the handler. When does that call return, for each of the two?
  - The second handler is `async void`. Where does such a method send an exception when there is no context?
explanation: |
  The first exception comes out of the call, and the timer discards it. The second handler is `async void`, so the call
  has returned at the `await`, long before the exception. That one is thrown on the thread pool, and ends the process.

  So a service can run for years with a failing handler, and start to crash on the day that someone adds an `await`.
