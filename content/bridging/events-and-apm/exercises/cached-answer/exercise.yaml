kind: predict
title: The second time is quicker
ask: output
host: wpf
task: |
  A depot looks up a postcode. Later it looks up another, and the first one again, at the same time. What is printed?
choices:
  - |
    first: Leeds
    other: Derby
    again: Leeds
  - |
    first: Leeds
    other: Leeds
    again: Derby
  - |
    first: Leeds
    other: Leeds
    again: Leeds
  - |
    first: Leeds
    other: Derby
    again: Derby
hints:
  - For a postcode that it has seen, `Find` raises the event before it returns. Who is subscribed at that moment?
  - Line 12 comes after line 11. So what is the first event that the third call's handler hears?
explanation: |
  The third call is answered from the cache, inside line 11. Its own handler is not there yet, but the second call's is,
  and takes "Leeds" for its answer. The third call then subscribes, and gets the next event to come along, which is
  "Derby". Had no other lookup been under way, it would have waited for ever.

  Both faults have to go: subscribe before you start, and check that the event is about your postcode.
