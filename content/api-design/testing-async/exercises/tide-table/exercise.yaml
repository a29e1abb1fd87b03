kind: code
title: Before the rewrite
# The broken versions lose tasks, and overlap calls to the learner's fake.
allow: [unobserved-exception, data-race]
expects: a public class with at least one method marked [Fact]
task: |
  A harbour's app asks a tide gauge for the depth of water. `TideTable`, in the support code, is correct, and is about to be
  rewritten by somebody who has not read this chapter. Its documentation says:

  > The gauge is slow, so it is not asked again while a reading is on its way, or for ten minutes after one has arrived. After
  > that it is. A failed reading reaches the caller, and the next call tries again. Each connection is closed once its reading has
  > ended, whichever way, and not before.

  Write tests that pass the correct code and catch the rewrites that get this wrong. Each of those passes the test that is
  here already. Use no sleeps or delays. The support code has a `TestClock`.
hints:
  - Take the documentation a clause at a time. For each, think of the mistake in this chapter that would break it, and of the moment at which that would show.
  - Two of the mistakes show only while a reading is on its way. Others show only after a failure, or on either side of the tenth minute.
  - Hold a reading open, call twice, and count the connections opened and closed. Fail a reading, count again, and call again. Then move the clock on by nine minutes, and by two more.
