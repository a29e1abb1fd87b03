kind: code
title: The sign at the bus stop
expects: a class StopSign whose constructor takes a BusFeed and a FlipPanel, with a method RunAsync()
task: |
  This sign shows when the next bus is due. Its panel is mechanical, and takes a while to turn. Passengers complain that
  it is slow to react, and that it sometimes shows a jumble of two messages. When a flap jams, the program crashes.

  The panel must do one thing at a time. Whenever it is free and there is news, it should start on the newest message
  at once, and skip any older ones. A message that jams, with an `IOException`, is just passed over. While there is no
  news, nothing should wake up. Hold no thread at any time.

  `RunAsync` should end as the feed did, normally or with its exception, once the panel has dealt with the last message.
hints:
  - Two things go at their own pace here, the feed and the panel. Neither should wait for the other, and neither needs a clock.
  - Give each a loop. What goes between them has to wake the panel's loop, and to keep only one message.
  - Use a channel with a capacity of one and `DropOldest`. Complete it in a `finally`, catch jams inside the panel's loop, and await both loops.
