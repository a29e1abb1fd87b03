kind: code
title: The nine o'clock rush
hosts: [aspnetcore]
expects: a class SignInServer whose constructor takes a StaffDirectory, with the methods Start(int staff), SignIn(name, password) and HomePage()
task: |
  At nine o'clock, everyone in the office signs in at once. The vendor's directory blocks for a second over each password,
  and has no async form. Somebody has already given the pool "plenty of threads", and the last person still waits for
  ages.

  Change `Start` so that, in an office of any size, every sign-in gets a thread at once, and so does a visitor to the home
  page while they are all blocked. Threads are not free, so do not raise the pool's minimum beyond twice the number of
  staff. If another library has already set it higher than you need, do not lower it.
hints:
  - Run it, and look at the pool's size in the Server view. Does it come anywhere near the limit that `Start` sets?
  - The pool creates threads without delay only up to its minimum. Count the threads that are blocked at the worst moment, and leave a few over for everything else.
  - Read the present values with `ThreadPool.GetMinThreads`. Then call `SetMinThreads` with the larger of the present minimum and `staff + Environment.ProcessorCount`.
