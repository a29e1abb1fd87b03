kind: code
title: Tests for the only copy
# The broken versions lose tasks, and overlap calls to the learner's fake.
allow: [unobserved-exception, data-race]
expects: a public class with at least one method marked [Fact]
task: |
  `Archiver.MoveAsync`, in the support code, moves a file to cold storage. It is correct today, and a mistake in it would
  destroy the only copy of somebody's file. Its one test would pass nearly anything.

  Write tests that pass the correct code, and fail any version that breaks one of these promises:

  - It deletes the original only after the copy has finished.
  - Its task finishes only after the deletion has.
  - If the copy fails, the caller gets the `IOException`, and nothing is deleted.

  A broken version is caught if any one of your tests fails. Use no sleeps or delays.
hints:
  - With this fake, the copy is over as soon as it begins. To see what happens *during* the copy, the test has to decide when it ends.
  - Give the fake two `TaskCompletionSource`s, and return their tasks. Start `MoveAsync` without awaiting it, then look, release, and look again.
  - With the copy held, the log should have no deletion. With only the deletion held, `IsCompleted` should be false. After `SetException` on the copy, `await Assert.ThrowsAsync<IOException>(...)`, and then read the log.
