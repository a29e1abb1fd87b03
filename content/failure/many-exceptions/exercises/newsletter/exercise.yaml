kind: code
title: Who did not get the newsletter?
# Asking a finished task whether it succeeded is a fair way to notice the failure.
allow: [unobserved-exception]
expects: a class Newsletter whose constructor takes a MailServer, with a method SendAsync(string[] readers) that returns Task<Dictionary<string, string>>
task: |
  `SendAsync` should mail every reader once, all at the same time, and return the failures: each address that was not
  reached, with the `Message` of its own exception. Today one full mailbox makes it throw, and the editor, who cannot tell
  who was reached, sends the whole issue again.

  Return the complete list as soon as the last send has finished. A send that times out counts as a failure too. Block no
  thread.
hints:
  - Run it, and look at the type of the exception that comes out. Does this `catch` ever run?
  - The combined task's `Exception` has no addresses in it, and nothing at all for a send that timed out. Where do you have both the address and the exception in your hands?
  - Write `async Task<string> TrySendAsync(string reader)`, which returns null or the exception's message. `WhenAll` gives its results in the order of `readers`, so you can fill the dictionary afterwards.
