kind: code
title: The door that waits for a finger
# An answer that uses WaitAsync(token) leaves a late failure unread, which does no harm.
allow: [unobserved-exception]
expects: a class `DoorPanel` whose constructor takes a `FingerprintReader`, with a method `CaptureAsync(CancellationToken)` that returns `Task<string>`
task: |
  This door panel works as long as every finger is clean and nobody walks away. Finish its wrapper.

  - `CaptureAsync` gives the print, or throws the reader's own exception, as soon as the reader reports. Nothing blocks
    or polls in the meantime.
  - If the token is cancelled during a capture, the task is cancelled at once and the reader is stopped. A report that
    was already on its way must do no harm.
  - Cancelling the token of a capture that is over does nothing. `Stop` would end the next visitor's capture.
  - The code after a caller's `await` never runs inside the reader's callback.
hints:
  - A capture can end in three ways. How many of them reach `source` now?
  - "`token.Register` gives you the third. Two endings can now race, and the registration has to go when the capture does."
  - Make the method `async`. Create the source with `RunContinuationsAsynchronously`, and use `TrySet` methods throughout. Write `using var registration = token.Register(...)` to cancel the source and stop the reader, then `return await source.Task`.
