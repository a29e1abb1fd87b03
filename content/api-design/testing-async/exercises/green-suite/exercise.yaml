kind: predict
title: Three ways to be offline
ask: output
task: |
  `GreetAsync` should fall back to "Hello" when the name cannot be fetched. It has a bug. Each test fakes the failure in a
  different way. Which of them find the bug?
choices:
  - |
    Throws: failed
    Faulted: failed
    FaultsLater: failed
  - |
    Throws: passed
    Faulted: failed
    FaultsLater: failed
  - |
    Throws: passed
    Faulted: passed
    FaultsLater: failed
  - |
    Throws: passed
    Faulted: passed
    FaultsLater: passed
hints:
  - The `try` covers the call, and not the `await`. Which fakes fail during the call?
  - A task that has already faulted is still only a return value. Nothing is thrown until it is awaited.
explanation: |
  The first fake throws from the call, which is inside the `try`, so the fallback seems to work. A real async method never
  fails in that way. It returns a task with the exception inside, as the other two fakes do, and that comes out on line 14,
  where nothing catches it.

  Mocking libraries offer both kinds, often as `Throws` and `ThrowsAsync`. Make a fake fail in the way that the real thing does.
